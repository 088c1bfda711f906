package dev.footlight.viewmodel;

import dev.footlight.model.PinThread;
import dev.footlight.viewmodel.internal.FramePoint;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Narrows the list of pins to a dataset, an author and a point. At first it lets all through. */
public final class PinFilter {
  private final BooleanProperty onlyOnShow = new SimpleBooleanProperty();
  private final StringProperty author = new SimpleStringProperty("");
  private final StringProperty point = new SimpleStringProperty("");
  private List<PinThread> inScope = List.of();

  PinFilter(Runnable onChange) {
    List.of(onlyOnShow, author, point)
        .forEach(one -> one.subscribe((before, now) -> onChange.run()));
  }

  /** Whether to leave out the pins of other datasets and streams than the one on show. */
  public BooleanProperty onlyOnShowProperty() {
    return onlyOnShow;
  }

  /** One of {@link #authors}, or empty for anyone. */
  public StringProperty authorProperty() {
    return author;
  }

  /** One of {@link #points}, or empty for any. */
  public StringProperty pointProperty() {
    return point;
  }

  public List<String> authors() {
    return inScope.stream()
        .map(thread -> thread.message().from())
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** The pinned points, in their shapes' order. */
  public List<String> points() {
    return inScope.stream()
        .filter(thread -> thread.pin().point().isPresent())
        .sorted(Comparator.comparingInt(thread -> thread.pin().point().orElseThrow()))
        .map(PinFilter::pointOf)
        .distinct()
        .toList();
  }

  /** Takes the room's pins, and gives those of the datasets in view. With none on show, all are. */
  List<PinThread> scope(List<PinThread> all, String sourceOnShow) {
    boolean everything = !onlyOnShow.get() || sourceOnShow.isEmpty();
    inScope = all.stream().filter(thread -> everything || isOf(thread, sourceOnShow)).toList();
    return inScope;
  }

  boolean passes(PinThread thread) {
    return (author.get().isEmpty() || author.get().equals(thread.message().from()))
        && (point.get().isEmpty() || point.get().equals(pointOf(thread)));
  }

  /** Whether it was made on that source, or has followed its image there. */
  static boolean isOf(PinThread thread, String source) {
    return source.equals(thread.frameNow().source())
        || source.equals(thread.pin().frame().source());
  }

  /** As in "nose · point 30", or empty for a pin on a spot. */
  static String pointOf(PinThread thread) {
    return thread.pin().point().isPresent()
        ? FramePoint.label(thread.pointName(), thread.pin().point().getAsInt())
        : "";
  }
}
