package dev.footlight.check.internal.video;

import static dev.footlight.check.internal.shapes.Numbers.median;
import static dev.footlight.check.internal.shapes.Numbers.quantile;
import static dev.footlight.check.internal.shapes.Numbers.squared;

import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.video.Still.Nearest;
import dev.footlight.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A shape's way from the frame before to the frame after, in the units of its pose between. */
final class Passage {
  /** Further off, a neighbour is another object or another scene. */
  private static final double FARTHEST = 3;

  /** With fewer points, the whole shape's movement cannot be told from one point's. */
  private static final int FEWEST_FOR_MEDIANS = 4;

  private static final int FEWEST_TO_LEARN = 10;

  /** Where each point should be, or NaN if the three frames do not all have it. */
  final double[] xs;

  final double[] ys;

  /** The squared distance of each point from there. */
  final double[] errors;

  /** The squared distance that each point travels from before to after. */
  final double[] travels;

  private Passage(Shape before, Shape after, double share, Pose pose) {
    xs = new double[pose.size()];
    ys = new double[pose.size()];
    travels = new double[pose.size()];
    errors = new double[pose.size()];
    for (int j = 0; j < xs.length; j++) {
      double fromX = pose.has(j) ? pose.fromPixelX(before.x(j)) : Double.NaN;
      double fromY = pose.has(j) ? pose.fromPixelY(before.y(j)) : Double.NaN;
      double stepX = pose.fromPixelX(after.x(j)) - fromX;
      double stepY = pose.fromPixelY(after.y(j)) - fromY;
      xs[j] = fromX + share * stepX - pose.x(j);
      ys[j] = fromY + share * stepY - pose.y(j);
      travels[j] = squared(stepX, stepY);
    }
    // A shaking camera moves every point.
    double shakeX = usual(xs);
    double shakeY = usual(ys);
    for (int j = 0; j < xs.length; j++) {
      errors[j] = squared(xs[j] - shakeX, ys[j] - shakeY);
      xs[j] += pose.x(j) - shakeX;
      ys[j] += pose.y(j) - shakeY;
    }
  }

  /** {@code share} is how much of the time between the two has passed. */
  static Optional<Passage> between(Nearest before, Nearest after, double share, Pose pose) {
    return pose.isCollapsed() || Math.max(before.gap(), after.gap()) > FARTHEST
        ? Optional.empty()
        : Optional.of(new Passage(before.shape(), after.shape(), share, pose));
  }

  /** For each point, how far it strays from a steady course: a variance, or NaN if not known. */
  static double[] jitter(List<Passage> passages, int points) {
    return IntStream.range(0, points).mapToDouble(point -> jitterOf(point, passages)).toArray();
  }

  private static double jitterOf(int point, List<Passage> passages) {
    double[] errors = known(passages.stream().mapToDouble(each -> each.errors[point]).toArray());
    return errors.length < FEWEST_TO_LEARN ? Double.NaN : quantile(errors, 0.8) / 2;
  }

  /** The median over the points, or 0 if there are too few. */
  static double usual(double[] values) {
    double[] known = known(values);
    return known.length < FEWEST_FOR_MEDIANS ? 0 : median(known, known.length);
  }

  private static double[] known(double[] values) {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
