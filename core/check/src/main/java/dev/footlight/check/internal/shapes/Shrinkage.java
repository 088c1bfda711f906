package dev.footlight.check.internal.shapes;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Turns tallies into groups. Few shapes cannot tell a covariance, so each is drawn towards what all
 * groups share: which points move together, in whatever direction.
 */
final class Shrinkage {
  private static final double OWN_NOISE = 0.05;
  private static final double FINEST = 0.005;
  private static final double PULL = 0.5;

  private Shrinkage() {}

  static List<Group> groups(List<Tally> tallies, Parallel parallel) {
    double total = tallies.stream().mapToDouble(Tally::count).sum();
    int points = tallies.get(0).reference.length / 2;
    DMatrixRMaj shared = new DMatrixRMaj(points, points);
    for (Tally tally : tallies) {
      pool(withoutPlacing(tally.scatter(), placings(tally.reference)), 1 / total, shared);
    }
    for (int j = 0; j < points; j++) {
      shared.times(j * points + j, 1 + OWN_NOISE);
    }
    return parallel.map(tallies.size(), i -> group(tallies.get(i), shared, total));
  }

  private static Group group(Tally tally, DMatrixRMaj shared, double total) {
    double pull = PULL * shared.numRows;
    DMatrixRMaj covariance = tally.scatter();
    for (int a = 0; a < covariance.numRows; a++) {
      for (int b = a % 2; b < covariance.numCols; b += 2) {
        covariance.add(a, b, pull * shared.get(a / 2, b / 2));
      }
    }
    CommonOps_DDRM.divide(covariance, tally.count() + pull);
    for (int a = 0; a < covariance.numRows; a++) {
      covariance.add(a, a, FINEST * FINEST);
    }
    // So that a poor alignment costs nothing.
    DMatrixRMaj placings = placings(tally.reference);
    CommonOps_DDRM.multAddTransA(placings, placings, covariance);
    return new Group(tally.reference, tally.mean(), covariance, tally.count() / total);
  }

  /** As rows, the four ways to move a shape without changing it: across, down, scale and turn. */
  private static DMatrixRMaj placings(double[] reference) {
    DMatrixRMaj rows = new DMatrixRMaj(4, reference.length);
    for (int i = 0; i < reference.length; i++) {
      rows.set(i % 2, i, 1);
      rows.set(2, i, reference[i]);
      rows.set(3, i, i % 2 == 0 ? -reference[i + 1] : reference[i - 1]);
    }
    return rows;
  }

  /** Projects the placings out of both sides, in place. */
  private static DMatrixRMaj withoutPlacing(DMatrixRMaj scatter, DMatrixRMaj placings) {
    double factor = -2.0 / scatter.numRows;
    for (int side = 0; side < 2; side++) {
      DMatrixRMaj along = CommonOps_DDRM.mult(placings, scatter, null);
      CommonOps_DDRM.multAddTransA(factor, placings, along, scatter);
      CommonOps_DDRM.transpose(scatter);
    }
    return scatter;
  }

  private static void pool(DMatrixRMaj scatter, double factor, DMatrixRMaj shared) {
    for (int j = 0; j < shared.numRows; j++) {
      for (int k = 0; k < shared.numCols; k++) {
        shared.add(
            j, k, factor * (scatter.get(2 * j, 2 * k) + scatter.get(2 * j + 1, 2 * k + 1)) / 2);
      }
    }
  }
}
