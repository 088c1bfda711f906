package dev.footlight.check.internal.shapes;

/** Student's t density with unit scatter, in an even number of dimensions. */
public final class StudentT {
  private final double freedom;
  private final double[] logPeaks = new double[Pose.MOST_POINTS + 1];

  public StudentT(double freedom) {
    this.freedom = freedom;
    for (int pairs = 1; pairs < logPeaks.length; pairs++) {
      logPeaks[pairs] =
          logPeaks[pairs - 1] + Math.log((freedom / 2 + pairs - 1) / (freedom * Math.PI));
    }
  }

  /** At that squared distance from the centre. */
  public double logDensity(double distance, int dimensions) {
    return logPeaks[dimensions / 2]
        - (freedom + dimensions) / 2 * Math.log(1 + Math.max(0, distance) / freedom);
  }

  /** How much wider than usual the scatter seems, for a sample at that squared distance. */
  double widening(double distance, int dimensions) {
    return (freedom + Math.max(0, distance)) / (freedom + dimensions);
  }
}
