package dev.footlight.check.internal.shapes;

/** The two inner loops, on plain arrays so that the compiler can use vector instructions. */
final class Vectors {
  private Vectors() {}

  static void addScaled(double[] sum, double[] values, double factor) {
    addScaled(sum, values, factor, sum.length);
  }

  static void addScaled(double[] sum, double[] values, double factor, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * values[i];
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
