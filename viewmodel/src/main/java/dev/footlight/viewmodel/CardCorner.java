package dev.footlight.viewmodel;

import dev.footlight.model.Point;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A card in a corner of the view, by its top left. */
record CardCorner(Point at, double width, double height) {
  private static final double MARGIN = 8;

  /** So much around a pin is what it is about. */
  private static final double SURROUNDINGS = 60;

  /** Clear of the pin, then over the fewest points, then nearest. All places are in the view. */
  static Point best(Point view, Point card, List<Point> pin, List<Point> points) {
    double right = Math.max(MARGIN, view.x() - card.x() - MARGIN);
    double bottom = Math.max(MARGIN, view.y() - card.y() - MARGIN);
    return Stream.of(
            new Point(MARGIN, bottom),
            new Point(right, bottom),
            new Point(MARGIN, MARGIN),
            new Point(right, MARGIN))
        .map(at -> new CardCorner(at, card.x(), card.y()))
        .min(
            Comparator.<CardCorner>comparingDouble(one -> -Math.min(SURROUNDINGS, one.gapTo(pin)))
                .thenComparingLong(one -> one.covered(points))
                .thenComparingDouble(one -> one.gapTo(pin)))
        .orElseThrow()
        .at();
  }

  private long covered(List<Point> points) {
    return points.stream().filter(point -> gapTo(point) == 0).count();
  }

  private double gapTo(List<Point> places) {
    return places.stream().mapToDouble(this::gapTo).min().orElse(0);
  }

  private double gapTo(Point place) {
    return Math.hypot(
        Math.max(0, Math.max(at.x() - place.x(), place.x() - at.x() - width)),
        Math.max(0, Math.max(at.y() - place.y(), place.y() - at.y() - height)));
  }
}
