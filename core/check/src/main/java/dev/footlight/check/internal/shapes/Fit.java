package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Vectors.addScaled;
import static dev.footlight.check.internal.shapes.Vectors.dot;

import org.jspecify.annotations.Nullable;

/** One pose held against one group. Unlabelled points take their likeliest places. */
final class Fit {
  final Group group;
  final Alignment aligned;

  /** The aligned points, less the group's mean. */
  final double[] residual;

  /** The precision times the residual: half the gradient of {@link #distance}. */
  final double[] pull;

  /** The squared Mahalanobis distance. */
  final double distance;

  final int dimensions;

  /** The terms of the log likelihood that do not depend on {@link #distance}. */
  final double logBase;

  /** Null if every point is labelled. */
  final @Nullable Gaps gaps;

  Fit(Group group, Alignment aligned) {
    this.group = group;
    this.aligned = aligned;
    Pose pose = aligned.pose;
    dimensions = 2 * pose.labelled() - 2;
    residual = new double[2 * pose.size()];
    pull = new double[residual.length];
    for (int i = 0; i < residual.length; i++) {
      if (pose.has(i / 2)) {
        setResidual(i, aligned.places[i] - group.mean[i]);
      }
    }
    gaps = pose.labelled() == pose.size() ? null : new Gaps(pose, group.precision);
    double logDeterminant = group.logDeterminant;
    if (gaps != null) {
      logDeterminant += gaps.logDeterminant();
      fill(gaps);
    }
    distance = Math.max(0, dot(residual, pull));
    logBase = group.logShare - (logDeterminant + dimensions * Math.log(aligned.area())) / 2;
  }

  double logLikelihood() {
    return logLikelihoodAt(distance);
  }

  double logLikelihoodAt(double distance) {
    return logBase + Group.DENSITY.logDensity(distance, dimensions);
  }

  /** An entry of the precision of the labelled coordinates alone. */
  double precision(int a, int b) {
    return group.precision[a][b] - (gaps == null ? 0 : gaps.loss(a, b));
  }

  /** The distance once labelled points have traded places, without aligning again. */
  double distanceAfter(Relabelling change) {
    double after = distance;
    for (int i = 0; i < change.size(); i++) {
      Step step = step(change.point(i), change.source(i));
      after += 2 * along(step) + product(step, step);
      for (int k = 0; k < i; k++) {
        after += 2 * product(step, step(change.point(k), change.source(k)));
      }
    }
    return after;
  }

  /** A move of one point. Moves change the distance by 2·δᵀ·pull + δᵀ·precision·δ. */
  record Step(int point, double x, double y) {}

  Step step(int point, int source) {
    double[] places = aligned.places;
    return new Step(
        point,
        places[2 * source] - places[2 * point],
        places[2 * source + 1] - places[2 * point + 1]);
  }

  double along(Step step) {
    return step.x * pull[2 * step.point] + step.y * pull[2 * step.point + 1];
  }

  double product(Step one, Step other) {
    int a = 2 * one.point;
    int b = 2 * other.point;
    return one.x * (precision(a, b) * other.x + precision(a, b + 1) * other.y)
        + one.y * (precision(a + 1, b) * other.x + precision(a + 1, b + 1) * other.y);
  }

  private void setResidual(int coordinate, double value) {
    residual[coordinate] = value;
    addScaled(pull, group.precision[coordinate], value);
  }

  private void fill(Gaps gaps) {
    double[] offsets = gaps.offsets(pull);
    for (int a = 0; a < offsets.length; a++) {
      setResidual(gaps.coordinates[a], -offsets[a]);
    }
  }
}
