package dev.footlight.check.internal.evidence;

import static dev.footlight.check.internal.shapes.Numbers.squared;

import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Match;
import dev.footlight.check.internal.shapes.Mixture;
import dev.footlight.check.internal.shapes.Parallel;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import dev.footlight.check.internal.shapes.Sample;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Whether a kind's shapes have anything in common. If they do, a point is much easier to predict
 * than when the labels are dealt out at random.
 */
final class Likeness {
  private static final double MOST_RATIO = 0.7;
  private static final int PROBES = 100;

  private Likeness() {}

  static boolean exists(List<Sample> samples, List<Mixture> byFold, Parallel parallel) {
    List<Double> logRatios =
        parallel.map(
            PROBES,
            i -> logRatio(samples.get(i % samples.size()), byFold, new SplittableRandom(i)));
    double mean = logRatios.stream().mapToDouble(ratio -> ratio).sum() / PROBES;
    return mean < Math.log(MOST_RATIO);
  }

  private static double logRatio(Sample sample, List<Mixture> byFold, SplittableRandom random) {
    Pose pose = sample.pose();
    Mixture mixture = byFold.get(sample.fold());
    Pose dealt = pose.relabelled(Relabelling.atRandom(pose, random));
    return meanLogError(pose, mixture) - meanLogError(dealt, mixture);
  }

  private static double meanLogError(Pose pose, Mixture mixture) {
    Match match = mixture.match(pose);
    double sum = 0;
    for (int point = 0; point < pose.size(); point++) {
      if (pose.has(point)) {
        Guess guess = match.guess(point);
        sum += Math.log(1e-4 + squared(guess.x() - pose.x(point), guess.y() - pose.y(point))) / 2;
      }
    }
    return sum / pose.labelled();
  }
}
