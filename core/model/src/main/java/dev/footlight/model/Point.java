package dev.footlight.model;

/** A place in an image. */
public record Point(double x, double y) {
  /** Refuses coordinates that are not finite. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("A point's coordinates must be finite numbers.");
    }
  }

  /** The straight-line distance to another point. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
