package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Vectors.dot;

import org.ejml.data.DMatrixRMaj;

/** A pose's unlabelled coordinates, and what their absence does to a group's precision. */
final class Gaps {
  final int[] coordinates;
  private final double[][] precision;
  private final Cholesky block;

  // For each labelled coordinate, once it is needed: how it bears on the gaps.
  private final double[][] couplings;

  Gaps(Pose pose, double[][] precision) {
    this.precision = precision;
    coordinates = new int[2 * (pose.size() - pose.labelled())];
    for (int i = 0, count = 0; count < coordinates.length; i++) {
      if (!pose.has(i / 2)) {
        coordinates[count++] = i;
      }
    }
    DMatrixRMaj matrix = new DMatrixRMaj(coordinates.length, coordinates.length);
    for (int a = 0; a < coordinates.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix.unsafe_set(a, b, precision[coordinates[a]][coordinates[b]]);
        matrix.unsafe_set(b, a, matrix.unsafe_get(a, b));
      }
    }
    block = new Cholesky(matrix);
    couplings = new double[precision.length][];
  }

  /** What leaving them out adds to the log determinant of the covariance. */
  double logDeterminant() {
    return block.logDeterminant();
  }

  /** How far the labelled points' pull moves each from the mean, the other way. */
  double[] offsets(double[] pull) {
    double[] offsets = pick(pull);
    block.solve(offsets);
    return offsets;
  }

  /** How unsure their places are. */
  double[][] covariance() {
    return block.inverse();
  }

  /** What leaving them out takes from the precision of two labelled coordinates. */
  double loss(int a, int b) {
    return dot(coupling(a), coupling(b));
  }

  private double[] coupling(int coordinate) {
    if (couplings[coordinate] == null) {
      couplings[coordinate] = pick(precision[coordinate]);
      block.whiten(couplings[coordinate]);
    }
    return couplings[coordinate];
  }

  private double[] pick(double[] values) {
    double[] picked = new double[coordinates.length];
    for (int a = 0; a < picked.length; a++) {
      picked[a] = values[coordinates[a]];
    }
    return picked;
  }
}
