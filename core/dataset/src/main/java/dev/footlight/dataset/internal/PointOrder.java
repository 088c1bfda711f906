package dev.footlight.dataset.internal;

import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a name one index in every frame, where a file lists points as they were clicked. Shapes
 * with one label are one kind of object; so are shapes with none that have a name in common.
 */
public final class PointOrder {
  private static final int MOST_NAMES = 1_000;

  /** A name, and how often it came before in its shape. */
  private record Key(String name, int repeat) {}

  private record Seen(String label, List<String> names) {}

  private final Map<String, Set<Key>> byLabel = new LinkedHashMap<>();
  private final Map<Key, Set<Key>> byName = new HashMap<>();
  private final Map<Key, List<Set<Key>>> labelledByName = new HashMap<>();
  private final Map<Set<Key>, List<String>> sharedNames =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** The fullest shapes give the order, so one that never varies stays as it is. */
  public PointOrder(Stream<Shape> shapes) {
    List<Seen> seen =
        shapes
            .filter(PointOrder::hasNamesThatTell)
            .map(shape -> new Seen(shape.label(), shape.names()))
            .distinct()
            .sorted(Comparator.comparing(one -> -one.names().size()))
            .toList();
    seen.stream().filter(one -> !one.label().isEmpty()).forEach(this::learnLabelled);
    // "mouse 1" and "mouse 2" have the same names, and so one order.
    Map<Set<Key>, Set<Key>> alike = new LinkedHashMap<>();
    byLabel.replaceAll((label, order) -> alike.computeIfAbsent(order, first -> first));
    alike.keySet().forEach(this::indexLabelled);
    seen.stream()
        .filter(one -> one.label().isEmpty())
        .forEach(one -> learnUnlabelled(keys(one.names())));
  }

  /** Points that all have one name are a count of things, in no order. */
  private static boolean hasNamesThatTell(Shape shape) {
    return shape.names().size() == shape.size()
        && (shape.size() == 1 || shape.names().stream().distinct().limit(2).count() > 1);
  }

  private void learnLabelled(Seen shape) {
    byLabel
        .computeIfAbsent(shape.label(), unused -> new LinkedHashSet<>())
        .addAll(keys(shape.names()));
  }

  private void indexLabelled(Set<Key> order) {
    order.forEach(
        key -> labelledByName.computeIfAbsent(key, unused -> new ArrayList<>()).add(order));
  }

  private void learnUnlabelled(List<Key> keys) {
    if (labelledOrderFor(keys).isPresent()) {
      return;
    }
    Set<Key> order =
        keys.stream()
            .map(byName::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(LinkedHashSet::new);
    for (Key key : keys) {
      for (Key joining :
          order.contains(key) ? Set.<Key>of() : byName.getOrDefault(key, Set.of(key))) {
        order.add(joining);
        byName.put(joining, order);
      }
    }
  }

  private Optional<Set<Key>> labelledOrderFor(List<Key> keys) {
    return labelledByName.getOrDefault(keys.get(0), List.of()).stream()
        .filter(order -> order.containsAll(keys))
        .findFirst();
  }

  /**
   * The shape with its kind's points, unlabelled where it lacks them. It must have no edges yet.
   */
  public Shape apply(Shape shape) {
    Set<Key> order = orderFor(shape).orElse(null);
    if (order == null) {
      return shape;
    }
    List<String> names = sharedNames.computeIfAbsent(order, PointOrder::names);
    if (names.equals(shape.names())) {
      return shape;
    }
    Shape.Builder arranged = Shape.builder().label(shape.label()).names(names);
    shape.box().ifPresent(arranged::box);
    int[] from = sources(shape);
    IntStream.of(from).forEach(point -> Shapes.copyPoint(shape, point, arranged));
    return arranged
        .scores(IntStream.of(from).mapToDouble(i -> i < 0 ? Double.NaN : shape.score(i)).toArray())
        .build();
  }

  /** For each point that {@link #apply} gives, its place in this shape, or -1. */
  public int[] sources(Shape shape) {
    List<Key> keys = keys(shape.names());
    return orderFor(shape)
        .map(order -> order.stream().mapToInt(keys::indexOf))
        .orElse(IntStream.range(0, shape.size()))
        .toArray();
  }

  private Optional<Set<Key>> orderFor(Shape shape) {
    if (!hasNamesThatTell(shape)) {
      return Optional.empty();
    }
    List<Key> keys = keys(shape.names());
    Set<Key> order =
        shape.label().isEmpty()
            ? labelledOrderFor(keys).orElse(byName.get(keys.get(0)))
            : byLabel.get(shape.label());
    if (order == null || order.size() > MOST_NAMES) {
      return Optional.empty();
    }
    if (order.containsAll(keys)) {
      return Optional.of(order);
    }
    // The file has gained a name since it was opened.
    Set<Key> longer = new LinkedHashSet<>(order);
    longer.addAll(keys);
    return Optional.of(longer);
  }

  private static List<String> names(Set<Key> order) {
    return List.copyOf(order.stream().map(Key::name).toList());
  }

  private static List<Key> keys(List<String> names) {
    Map<String, Integer> counts = new HashMap<>();
    return names.stream().map(name -> new Key(name, counts.merge(name, 1, Integer::sum))).toList();
  }
}
