package dev.footlight.viewmodel.suspects;

import dev.footlight.model.Suspect;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** Which suspects are listed. */
public final class SuspectFilter {
  private final BooleanProperty possible = new SimpleBooleanProperty();
  private final BooleanProperty settled = new SimpleBooleanProperty();
  private final ObjectProperty<Suspect.@Nullable Kind> kind = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Integer> point = new SimpleObjectProperty<>();
  private final ReadOnlyObjectWrapper<Map<Suspect.Kind, Integer>> kinds =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyObjectWrapper<Map<Integer, Integer>> points =
      new ReadOnlyObjectWrapper<>(Map.of());

  SuspectFilter(Runnable onChange) {
    Stream.of(possible, settled, kind, point)
        .forEach(
            choice ->
                choice.addListener(
                    (ChangeListener<Object>) (property, before, now) -> onChange.run()));
  }

  /** Whether the possible mistakes are listed as well as the likely ones. */
  public BooleanProperty possibleProperty() {
    return possible;
  }

  /** Whether those that were fixed or dismissed are listed again, for this member alone. */
  public BooleanProperty settledProperty() {
    return settled;
  }

  /** Null for every kind. */
  public ObjectProperty<Suspect.@Nullable Kind> kindProperty() {
    return kind;
  }

  /** The place in its shape of a point that must be at fault. Null for any. */
  public ObjectProperty<@Nullable Integer> pointProperty() {
    return point;
  }

  /** The kinds to choose from, each with how many it would list. */
  public ReadOnlyObjectProperty<Map<Suspect.Kind, Integer>> kindsProperty() {
    return kinds.getReadOnlyProperty();
  }

  /** The points to choose from, each with how many it would list. */
  public ReadOnlyObjectProperty<Map<Integer, Integer>> pointsProperty() {
    return points.getReadOnlyProperty();
  }

  boolean isNarrowed() {
    return kind.get() != null || point.get() != null;
  }

  /** Another dataset has other points and other mistakes. */
  void reset() {
    kind.set(null);
    point.set(null);
  }

  /** Those that pass. It counts the others too, for the choices. */
  List<Suspect> sift(List<Suspect> open) {
    Map<Suspect.Kind, Integer> byKind = new TreeMap<>(Comparator.comparing(Suspect.Kind::name));
    Map<Integer, Integer> byPoint = new TreeMap<>();
    List<Suspect> wide = open.stream().filter(one -> possible.get() || one.isLikely()).toList();
    wide.stream()
        .filter(this::hasThePoint)
        .forEach(one -> byKind.merge(one.kind(), 1, Integer::sum));
    wide.stream()
        .filter(this::isOfTheKind)
        .flatMap(one -> one.points().stream())
        .forEach(fault -> byPoint.merge(fault.point(), 1, Integer::sum));
    kinds.set(Collections.unmodifiableMap(byKind));
    points.set(Collections.unmodifiableMap(byPoint));
    return wide.stream().filter(this::isOfTheKind).filter(this::hasThePoint).toList();
  }

  private boolean isOfTheKind(Suspect suspect) {
    return kind.get() == null || suspect.kind().equals(kind.get());
  }

  private boolean hasThePoint(Suspect suspect) {
    Integer wanted = point.get();
    return wanted == null || suspect.points().stream().anyMatch(fault -> fault.point() == wanted);
  }
}
