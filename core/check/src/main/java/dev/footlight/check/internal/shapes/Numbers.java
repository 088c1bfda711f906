package dev.footlight.check.internal.shapes;

import java.util.Arrays;

/** Small sums that densities need. */
public final class Numbers {
  private Numbers() {}

  public static double square(double value) {
    return value * value;
  }

  public static double squared(double x, double y) {
    return x * x + y * y;
  }

  /** The log of the sum of two numbers that are given as logs. */
  public static double logSum(double a, double b) {
    double most = Math.max(a, b);
    double gap = Math.min(a, b) - most;
    return gap > -20 ? most + Math.log(1 + Math.exp(gap)) : most;
  }

  /** Sorts the first {@code count} values, and returns their median. */
  public static double median(double[] values, int count) {
    Arrays.sort(values, 0, count);
    return count == 0 ? 0 : values[(count - 1) / 2] / 2 + values[count / 2] / 2;
  }

  /** Sorts the values, and returns the one with that share below it. */
  public static double quantile(double[] values, double share) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[(int) (share * (values.length - 1))];
  }
}
