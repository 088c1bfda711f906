package dev.footlight.check.internal.mistakes;

import static dev.footlight.model.Suspect.Kind.MOVED;

import dev.footlight.check.internal.shapes.Guess;
import java.util.List;

/** One point is far from where the others put it. */
final class Moved {
  private static final double PRIOR = 0.015;

  private Moved() {}

  static void weigh(Subject subject, Verdict verdict) {
    double prior = logPrior(subject);
    for (int j = 0; j < subject.pose.size(); j++) {
      int point = j;
      Guess guess = subject.guess(point);
      if (guess != null) {
        verdict.add(MOVED, guess.doubt() + prior, () -> claim(subject, point, guess));
      }
    }
  }

  static double logPrior(Subject subject) {
    return Math.log(PRIOR / subject.pose.labelled());
  }

  private static Claim claim(Subject subject, int point, Guess guess) {
    return new Claim(
        MOVED, subject.name(point) + " looks out of place", List.of(subject.placed(point, guess)));
  }
}
