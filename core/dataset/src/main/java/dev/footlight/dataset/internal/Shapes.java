package dev.footlight.dataset.internal;

import dev.footlight.model.Box;
import dev.footlight.model.Shape;

/** Conventions that several formats share. */
public final class Shapes {
  private Shapes() {}

  /**
   * Adds a point with COCO's visibility: 0 is not labelled, 1 is hidden, and any more is visible.
   */
  public static void addPoint(Shape.Builder shape, double x, double y, double visibility) {
    if (!(visibility > 0)) {
      shape.unlabelledPoint();
    } else if (visibility == 1) {
      shape.hiddenPoint(x, y);
    } else {
      shape.point(x, y);
    }
  }

  /** Adds one of a shape's points, or an unlabelled one for -1. */
  public static void copyPoint(Shape from, int point, Shape.Builder to) {
    if (point < 0) {
      to.unlabelledPoint();
    } else {
      addPoint(to, from.x(point), from.y(point), from.isHidden(point) ? 1 : 2);
    }
  }

  /** Sets the box, unless one of its numbers is missing. */
  public static Shape.Builder withBox(
      Shape.Builder shape, double x, double y, double width, double height) {
    return Double.isFinite(x + y + width + height)
        ? shape.box(new Box(x, y, width, height))
        : shape;
  }
}
