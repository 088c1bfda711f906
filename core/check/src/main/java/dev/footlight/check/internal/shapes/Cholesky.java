package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Vectors.addScaled;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A positive definite matrix as L·Lᵀ. */
final class Cholesky {
  private final int size;
  private final double[] lower;

  /** Overwrites the matrix. */
  Cholesky(DMatrixRMaj matrix) {
    size = matrix.numRows;
    // Every covariance has a floor, and every coordinate a bound, so that this cannot happen.
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
      throw new IllegalStateException("A covariance is not positive definite.");
    }
    lower = matrix.data;
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i += 2) {
      sum += Math.log(lower[i * size + i] * lower[(i + 1) * size + i + 1]);
    }
    return 2 * sum;
  }

  /** Multiplies the vector by L⁻¹, in place. */
  void whiten(double[] vector) {
    TriangularSolver_DDRM.solveL(lower, vector, size);
  }

  /** Multiplies the vector by the matrix's inverse, in place. */
  void solve(double[] vector) {
    whiten(vector);
    TriangularSolver_DDRM.solveTranL(lower, vector, size);
  }

  /** By rows. EJML's own walks down columns, which is several times slower for large shapes. */
  double[][] inverse() {
    double[][] lowerInverse = new double[size][];
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = new double[i + 1];
      row[i] = 1 / lower[i * size + i];
      for (int k = 0; k < i; k++) {
        addScaled(row, lowerInverse[k], -lower[i * size + k] * row[i], k + 1);
      }
      lowerInverse[i] = row;
      for (int k = 0; k <= i; k++) {
        addScaled(inverse[k], row, row[k], k + 1);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        inverse[k][i] = inverse[i][k];
      }
    }
    return inverse;
  }
}
