package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.square;
import static dev.footlight.check.internal.shapes.Numbers.squared;
import static java.util.Comparator.comparingDouble;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds left and right where names do not tell: by folding the mean shape onto itself. */
public final class Symmetry {
  private static final int AXES = 180;
  private static final double MOST_GAP = 0.05;
  private static final double LEAST_MUTUAL = 0.9;
  private static final double LEAST_PAIRED = 0.3;

  private record Fold(int[] nearest, double meanGap) {}

  private Symmetry() {}

  /** Each point's twin, or empty if the shape is not symmetric. */
  public static List<Integer> mirrorOrder(List<Pose> poses) {
    double[] mean = MeanShape.of(poses);
    Fold best = fold(mean, 0);
    for (int axis = 1; axis < AXES; axis++) {
      Fold fold = fold(mean, 2 * Math.PI * axis / AXES);
      best = fold.meanGap < best.meanGap ? fold : best;
    }
    int[] twin = best.nearest;
    long mutual = IntStream.range(0, twin.length).filter(j -> twin[twin[j]] == j).count();
    long paired = IntStream.range(0, twin.length).filter(j -> twin[j] != j).count();
    if (best.meanGap > MOST_GAP
        || mutual <= LEAST_MUTUAL * twin.length
        || paired <= LEAST_PAIRED * twin.length) {
      return List.of();
    }
    return paired(mean, folded(mean, exactTurn(mean, twin)));
  }

  private static double exactTurn(double[] mean, int[] twin) {
    double cos = 0;
    double sin = 0;
    for (int j = 0; j < twin.length; j++) {
      cos += mean[2 * j] * mean[2 * twin[j]] - mean[2 * j + 1] * mean[2 * twin[j] + 1];
      sin += mean[2 * j] * mean[2 * twin[j] + 1] + mean[2 * j + 1] * mean[2 * twin[j]];
    }
    return Math.atan2(sin, cos);
  }

  /** The closest pairs first, so that points in a crowd find a twin too. */
  private static List<Integer> paired(double[] mean, double[] image) {
    int size = mean.length / 2;
    int[] twin = IntStream.range(0, size).toArray();
    BitSet taken = new BitSet();
    List<Integer> pairs =
        IntStream.range(0, size * size)
            .filter(pair -> gap(mean, pair / size, image, pair % size) < square(3 * MOST_GAP))
            .boxed()
            .sorted(comparingDouble(pair -> gap(mean, pair / size, image, pair % size)))
            .toList();
    for (int pair : pairs) {
      int a = pair / size;
      int b = pair % size;
      if (!taken.get(a) && !taken.get(b)) {
        twin[a] = b;
        twin[b] = a;
        taken.set(a);
        taken.set(b);
      }
    }
    return IntStream.of(twin).boxed().toList();
  }

  private static double gap(double[] mean, int point, double[] image, int other) {
    return squared(mean[2 * point] - image[2 * other], mean[2 * point + 1] - image[2 * other + 1]);
  }

  /** Mirrored, and then turned by that angle. */
  private static double[] folded(double[] mean, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double[] image = new double[mean.length];
    for (int i = 0; i < mean.length; i += 2) {
      image[i] = cos * mean[i] + sin * mean[i + 1];
      image[i + 1] = sin * mean[i] - cos * mean[i + 1];
    }
    return image;
  }

  private static Fold fold(double[] mean, double turn) {
    double[] image = folded(mean, turn);
    int[] nearest = new int[mean.length / 2];
    double gaps = 0;
    for (int j = 0; j < nearest.length; j++) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < nearest.length; k++) {
        double gap = gap(mean, k, image, j);
        if (gap < least) {
          least = gap;
          nearest[j] = k;
        }
      }
      gaps += Math.sqrt(least);
    }
    return new Fold(nearest, gaps / nearest.length);
  }
}
