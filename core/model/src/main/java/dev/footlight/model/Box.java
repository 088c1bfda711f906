package dev.footlight.model;

/** A rectangle, from its top left corner. */
public record Box(double x, double y, double width, double height) {
  /** Refuses numbers that are not finite. */
  public Box {
    if (!Double.isFinite(x + y + width + height)) {
      throw new IllegalArgumentException("A box must be four finite numbers.");
    }
  }
}
