package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.logSum;

import java.util.List;

/** One pose held against a mixture. Gains are changes in its log likelihood. */
public final class Match {
  private static final StudentT SCRAMBLED = new StudentT(3);
  private static final double SCRAMBLED_VARIANCE = 0.25;

  final Fit[] fits;
  private final Mixture mixture;
  private final Pose pose;
  private final double logLikelihood;

  Match(Mixture mixture, Pose pose, Fit[] fits) {
    this.mixture = mixture;
    this.pose = pose;
    this.fits = fits;
    double sum = Double.NEGATIVE_INFINITY;
    for (Fit fit : fits) {
      sum = logSum(sum, fit.logLikelihood());
    }
    logLikelihood = sum;
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** What the other points say of that labelled one. */
  public Guess guess(int point) {
    return LeftOut.guess(fits, point);
  }

  /** The gain of relabelling, and aligning afresh. */
  public double gain(Relabelling change) {
    return mixture.match(pose.relabelled(change)).logLikelihood - logLikelihood;
  }

  /** Near {@link #gain} for a few labelled points among many, at a small part of its cost. */
  public double quickGain(Relabelling change) {
    double sum = Double.NEGATIVE_INFINITY;
    for (Fit fit : fits) {
      sum = logSum(sum, fit.logLikelihoodAt(fit.distanceAfter(change)));
    }
    return sum - logLikelihood;
  }

  /** The shifts of a run that promise most, at most one in each direction. */
  public List<Relabelling> bestShifts() {
    Fit best = fits[0];
    for (Fit fit : fits) {
      best = fit.logLikelihood() > best.logLikelihood() ? fit : best;
    }
    return Runs.bestShifts(best);
  }

  /** How many times the usual squared distance it lies from its nearest group. */
  public double remoteness() {
    double least = Double.POSITIVE_INFINITY;
    for (Fit fit : fits) {
      least = Math.min(least, fit.distance / fit.dimensions);
    }
    return least;
  }

  /** The gain of taking the points as strewn loosely about a group's reference. */
  public double scrambledGain() {
    int dimensions = 2 * pose.labelled() - 4;
    double sum = Double.NEGATIVE_INFINITY;
    for (Fit fit : fits) {
      double error = fit.aligned.error(fit.group.reference, Double.MAX_VALUE);
      sum =
          logSum(
              sum,
              fit.group.logShare
                  + SCRAMBLED.logDensity(error / SCRAMBLED_VARIANCE, dimensions)
                  - fit.dimensions * Math.log(fit.aligned.area()) / 2);
    }
    // What the groups spend on placing the shape.
    double placing = Math.log(8 * Math.PI * Math.PI * Math.pow(pose.size(), 3));
    return sum - dimensions * Math.log(SCRAMBLED_VARIANCE) / 2 - placing - logLikelihood;
  }
}
