package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.Shapes;
import dev.footlight.model.Box;
import dev.footlight.model.Shape;

/**
 * One thing drawn in one frame of a CVAT file.
 *
 * @param kind "points", "skeleton" or "box"
 * @param group what ties it to others in the frame, or empty
 * @param element the number of its element, or of the keyframe before it if it is filled in
 */
record Drawing(String kind, String group, Shape shape, int element, boolean filledIn) {
  /** The drawing that far on its way to the next, as CVAT moves it. */
  Drawing towards(Shape next, double share) {
    boolean stays = next.size() != shape.size() || (kind.equals("points") && shape.size() > 1);
    if (stays) {
      return staying();
    }
    Shape.Builder moved =
        Shape.builder().label(shape.label()).names(shape.names()).edges(shape.edges());
    for (int i = 0; i < shape.size(); i++) {
      Shapes.addPoint(
          moved,
          between(shape.x(i), next.x(i), share),
          between(shape.y(i), next.y(i), share),
          shape.isHidden(i) ? 1 : 2);
    }
    shape.box().ifPresent(box -> moved.box(between(box, next.box().orElse(box), share)));
    return new Drawing(kind, group, moved.build(), element, true);
  }

  /** The drawing in a later frame that has no entry. */
  Drawing staying() {
    return new Drawing(kind, group, shape, element, true);
  }

  private static Box between(Box from, Box to, double share) {
    return new Box(
        between(from.x(), to.x(), share),
        between(from.y(), to.y(), share),
        between(from.width(), to.width(), share),
        between(from.height(), to.height(), share));
  }

  private static double between(double from, double to, double share) {
    return Double.isNaN(to) ? from : from + (to - from) * share;
  }
}
