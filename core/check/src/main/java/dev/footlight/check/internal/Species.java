package dev.footlight.check.internal;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The shapes of one kind of object, in the dataset's order. */
record Species(String label, Layout layout, List<Entry> entries) {
  /** With fewer, what is usual cannot be told from chance. */
  static final int FEWEST_SHAPES = 20;

  private record Key(String label, Layout layout) {}

  /**
   * Sorts the shapes by label and layout. Labels too rare to learn are taken together, since some
   * files give each shape a label of its own.
   */
  static List<Species> of(List<Entry> entries) {
    List<Species> all = new ArrayList<>();
    List<Entry> rare = new ArrayList<>();
    grouped(entries, entry -> new Key(entry.shape().label(), Layout.of(entry.shape())))
        .forEach(
            (key, own) -> {
              if (own.size() < FEWEST_SHAPES) {
                rare.addAll(own);
              } else {
                all.add(new Species(key.label, key.layout, own));
              }
            });
    rare.sort(comparingInt(Entry::index).thenComparingInt(Entry::place));
    grouped(rare, entry -> Layout.of(entry.shape()))
        .forEach((layout, own) -> all.add(new Species(sharedLabel(own), layout, own)));
    return all;
  }

  static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static String sharedLabel(List<Entry> entries) {
    String first = entries.get(0).shape().label();
    return entries.stream().allMatch(entry -> entry.shape().label().equals(first)) ? first : "";
  }

  /** As {@code 12 'cat' shapes of 9 points}. */
  String title() {
    return String.format(
        Locale.ROOT,
        "%,d %sshape%s of %,d point%s",
        entries.size(),
        label.isEmpty() ? "" : "'" + label + "' ",
        entries.size() == 1 ? "" : "s",
        layout.points(),
        layout.points() == 1 ? "" : "s");
  }
}
