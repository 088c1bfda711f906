package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Vectors.addScaled;

import org.ejml.data.DMatrixRMaj;

/** The sums over a group's poses from which its mean and scatter follow. */
final class Tally {
  final double[] reference;
  private final double[] sum;
  // The lower triangle.
  private final double[][] products;
  private double count = 1e-6;
  private double weight = 1e-6;

  Tally(double[] reference) {
    this.reference = reference;
    sum = new double[reference.length];
    products = new double[sum.length][];
    for (int i = 0; i < sum.length; i++) {
      products[i] = new double[i + 1];
    }
  }

  /** Adds aligned places that belong here by that share, and are trusted that much. */
  void add(double[] places, double share, double trust) {
    double[] offset = places.clone();
    addScaled(offset, reference, -1);
    count += share;
    weight += share * trust;
    addScaled(sum, offset, share * trust);
    for (int i = 0; i < offset.length; i++) {
      addScaled(products[i], offset, share * trust * offset[i]);
    }
  }

  /** A pose far from the group is trusted less, and a filled-in point adds its uncertainty. */
  void add(Fit fit, double share) {
    double[] places = fit.residual.clone();
    addScaled(places, fit.group.mean, 1);
    add(places, share, 1 / Group.DENSITY.widening(fit.distance, fit.dimensions));
    if (fit.gaps != null) {
      addDoubt(fit.gaps.coordinates, fit.gaps.covariance(), share);
    }
  }

  private void addDoubt(int[] coordinates, double[][] covariance, double share) {
    for (int a = 0; a < coordinates.length; a++) {
      for (int b = 0; b <= a; b++) {
        products[coordinates[a]][coordinates[b]] += share * covariance[a][b];
      }
    }
  }

  void add(Tally other) {
    count += other.count;
    weight += other.weight;
    addScaled(sum, other.sum, 1);
    for (int i = 0; i < sum.length; i++) {
      addScaled(products[i], other.products[i], 1);
    }
  }

  double count() {
    return count;
  }

  double[] mean() {
    double[] mean = reference.clone();
    addScaled(mean, sum, 1 / weight);
    return mean;
  }

  DMatrixRMaj scatter() {
    DMatrixRMaj scatter = new DMatrixRMaj(sum.length, sum.length);
    for (int a = 0; a < sum.length; a++) {
      for (int b = 0; b <= a; b++) {
        double value = products[a][b] - sum[a] * sum[b] / weight;
        scatter.unsafe_set(a, b, value);
        scatter.unsafe_set(b, a, value);
      }
    }
    return scatter;
  }
}
