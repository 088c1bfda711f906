package dev.footlight.check.internal.shapes;

import org.ejml.data.DMatrixRMaj;

/** Shapes that look alike, such as people who sit: their mean and how they vary about it. */
final class Group {
  static final StudentT DENSITY = new StudentT(5);

  /** What poses are aligned to. */
  final double[] reference;

  final double[] mean;

  /** The inverse of the covariance, by rows. */
  final double[][] precision;

  final double logDeterminant;

  /** The log of its share of all shapes. */
  final double logShare;

  /** Overwrites the covariance. */
  Group(double[] reference, double[] mean, DMatrixRMaj covariance, double share) {
    this.reference = reference;
    this.mean = mean;
    Cholesky factors = new Cholesky(covariance);
    logDeterminant = factors.logDeterminant();
    precision = factors.inverse();
    logShare = Math.log(share);
  }
}
