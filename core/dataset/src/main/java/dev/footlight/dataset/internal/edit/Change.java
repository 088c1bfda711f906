package dev.footlight.dataset.internal.edit;

import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One shape as the file has it, and as it is to be.
 *
 * @param file the file that holds its points
 * @param shape its place in its frame
 * @param points those that differ
 * @param width the image's, or 0 if the shapes lie on a ground of an assumed size
 */
public record Change(
    Path file, int shape, Shape before, Shape after, List<Integer> points, int width, int height) {
  private static final double FARTHEST = 1e7;

  public Refusal refuse(int point, String reason) {
    return new Refusal(point, reason);
  }

  /** Its new x, for axis 0, or y, for 1. */
  public double target(int point, int axis) {
    return axis == 0 ? after.x(point) : after.y(point);
  }

  /** The axes on which a point that ends up labelled gets a new number. */
  public List<Integer> movedAxes(int point) {
    return IntStream.range(0, after.isLabelled(point) ? 2 : 0)
        .filter(axis -> target(point, axis) != (axis == 0 ? before.x(point) : before.y(point)))
        .boxed()
        .toList();
  }

  /** Whether it changes between not labelled, hidden and visible. */
  public boolean changesState(int point) {
    return before.isLabelled(point) != after.isLabelled(point)
        || before.isHidden(point) != after.isHidden(point);
  }

  public void refuseUnlabelling(int point, String format) throws Refusal {
    if (!after.isLabelled(point)) {
      throw refuse(point, format + " has no way to say that a point is not labelled.");
    }
  }

  public void refuseHiding(int point, String format) throws Refusal {
    if (after.isHidden(point)) {
      throw refuse(point, format + " has no way to say that a point is hidden.");
    }
  }

  /** Other tools hold points as floats and ints. */
  public void refuseWildPlaces() throws Refusal {
    for (int point : points) {
      if (movedAxes(point).stream().anyMatch(axis -> Math.abs(target(point, axis)) > FARTHEST)) {
        throw refuse(point, "The point is more than 10,000,000 pixels from its image's corner.");
      }
    }
  }

  /** For formats whose numbers depend on the image's size. */
  public void refuseAssumedSize(int point) throws Refusal {
    if (width == 0 && !movedAxes(point).isEmpty()) {
      throw refuse(
          point, "The image is missing, so its size was assumed and the numbers would be wrong.");
    }
  }
}
