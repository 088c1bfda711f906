package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.median;
import static dev.footlight.check.internal.shapes.Numbers.square;
import static dev.footlight.check.internal.shapes.Numbers.squared;

import dev.footlight.model.Shape;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A shape's points about their own middle, in units of its own size. So no coordinate, however
 * large or small, overflows a sum.
 */
public final class Pose {
  /** Time and memory grow with the square of this, and more. */
  public static final int MOST_POINTS = 600;

  private static final double FARTHEST = 1000;

  /** Pairs of x and y; zeros where not labelled. */
  final double[] places;

  /** How much each point counts in aligning: little if it is far off, and 0 if not labelled. */
  final double[] weights;

  private final int labelled;
  private final Origin origin;

  private record Origin(double x, double y, double unit) {}

  private Pose(double[] places, double[] weights, Origin origin) {
    this.places = places;
    this.weights = weights;
    this.origin = origin;
    int count = 0;
    for (double weight : weights) {
      count += weight > 0 ? 1 : 0;
    }
    labelled = count;
  }

  public static Pose of(Shape shape) {
    double[] xs = new double[shape.size()];
    double[] ys = new double[shape.size()];
    for (int point = 0; point < xs.length; point++) {
      xs[point] = shape.x(point);
      ys[point] = shape.y(point);
    }
    return of(xs, ys);
  }

  /** NaN marks a point that is not labelled. */
  static Pose of(double[] xs, double[] ys) {
    Origin origin = origin(xs, ys);
    double[] places = new double[2 * xs.length];
    double[] weights = new double[xs.length];
    for (int point = 0; point < xs.length; point++) {
      if (!Double.isNaN(xs[point])) {
        double x = inUnits(xs[point], origin.x, origin.unit);
        double y = inUnits(ys[point], origin.y, origin.unit);
        places[2 * point] = x;
        places[2 * point + 1] = y;
        weights[point] = 1 / (1 + square(squared(x, y) / 10));
      }
    }
    return new Pose(places, weights, origin);
  }

  /** Medians, which a stray point cannot drag away. */
  private static Origin origin(double[] xs, double[] ys) {
    double[] scratch = new double[xs.length];
    double x = median(scratch, copyLabelled(xs, scratch));
    double y = median(scratch, copyLabelled(ys, scratch));
    int count = 0;
    for (int point = 0; point < xs.length; point++) {
      double distance = length(xs[point] / 4 - x / 4, ys[point] / 4 - y / 4);
      if (distance > 0) {
        scratch[count++] = distance;
      }
    }
    return new Origin(x, y, Math.min(Double.MAX_VALUE, 4 * median(scratch, count)));
  }

  private static double length(double x, double y) {
    double quick = Math.sqrt(squared(x, y));
    return quick > 1e150 || quick < 1e-150 ? Math.hypot(x, y) : quick;
  }

  private static int copyLabelled(double[] values, double[] target) {
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        target[count++] = value;
      }
    }
    return count;
  }

  private static double inUnits(double value, double middle, double unit) {
    double units = unit == 0 ? 0 : (value / 2 - middle / 2) / unit * 2;
    return Math.max(-FARTHEST, Math.min(FARTHEST, units));
  }

  public int size() {
    return weights.length;
  }

  public int labelled() {
    return labelled;
  }

  public boolean has(int point) {
    return weights[point] > 0;
  }

  /** The labelled points in order, and in reverse. */
  List<int[]> labelledUpAndDown() {
    int[] up = IntStream.range(0, size()).filter(this::has).toArray();
    return List.of(up, IntStream.range(0, labelled).map(i -> up[labelled - 1 - i]).toArray());
  }

  /** Whether all its points are in one place. */
  public boolean isCollapsed() {
    return origin.unit == 0;
  }

  public double x(int point) {
    return places[2 * point];
  }

  public double y(int point) {
    return places[2 * point + 1];
  }

  public double squaredGap(int a, int b) {
    return squared(x(a) - x(b), y(a) - y(b));
  }

  /** The mean distance to another shape, over the points that both have. Infinite if none. */
  public double meanGap(Shape other) {
    double sum = 0;
    int common = 0;
    for (int point = 0; point < size(); point++) {
      if (has(point) && other.isLabelled(point)) {
        sum += Math.sqrt(squaredGap(point, other));
        common++;
      }
    }
    return common == 0 ? Double.POSITIVE_INFINITY : sum / common;
  }

  /** To the same point of another shape. */
  public double squaredGap(int point, Shape other) {
    return squared(x(point) - fromPixelX(other.x(point)), y(point) - fromPixelY(other.y(point)));
  }

  /** The diagonal of the box around its points. */
  public double diagonal() {
    double left = 0;
    double right = 0;
    double top = 0;
    double bottom = 0;
    for (int point = 0; point < size(); point++) {
      left = Math.min(left, x(point));
      right = Math.max(right, x(point));
      top = Math.min(top, y(point));
      bottom = Math.max(bottom, y(point));
    }
    return Math.sqrt(squared(right - left, bottom - top));
  }

  /** One unit, in pixels. */
  public double unit() {
    return origin.unit;
  }

  public double fromPixelX(double x) {
    return inUnits(x, origin.x, origin.unit);
  }

  public double fromPixelY(double y) {
    return inUnits(y, origin.y, origin.unit);
  }

  public double toPixelX(double x) {
    return finite(origin.x + x * origin.unit);
  }

  public double toPixelY(double y) {
    return finite(origin.y + y * origin.unit);
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }

  public Pose relabelled(Relabelling change) {
    double[] moved = places.clone();
    double[] weighed = weights.clone();
    for (int i = 0; i < change.size(); i++) {
      int point = change.point(i);
      moved[2 * point] = x(change.source(i));
      moved[2 * point + 1] = y(change.source(i));
      weighed[point] = weights[change.source(i)];
    }
    return new Pose(moved, weighed, origin);
  }

  /** As a mirror shows it, rightly labelled. */
  Pose mirrored(Relabelling sides) {
    Pose image = relabelled(sides);
    for (int point = 0; point < size(); point++) {
      image.places[2 * point] *= -1;
    }
    return image;
  }

  /** Those points alone. This pose's units are the part's pixels. */
  public Pose part(int[] points) {
    double[] xs = new double[points.length];
    double[] ys = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      xs[i] = has(points[i]) ? x(points[i]) : Double.NaN;
      ys[i] = has(points[i]) ? y(points[i]) : Double.NaN;
    }
    return of(xs, ys);
  }
}
