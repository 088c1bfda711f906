package dev.footlight.check.internal.mistakes;

import static dev.footlight.check.internal.shapes.Numbers.square;
import static dev.footlight.model.Suspect.Kind.MIXED;

import dev.footlight.check.internal.mistakes.Mistakes.Mate;
import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.model.Suspect.Fault;
import java.util.List;

/** A point is on another object: exchanged with that one's, or put on top of it. */
final class Mixed {
  private static final double EXCHANGED = 0.005;

  /** How near, in the shape's diagonals, two labels of one spot lie. */
  private static final double SAME_SPOT = 0.03;

  private Mixed() {}

  static void weigh(Subject subject, Mate mate, Verdict verdict) {
    Subject other = mate.subject();
    for (int j = 0; j < subject.pose.size(); j++) {
      int point = j;
      Guess own = subject.guess(point);
      Guess theirs = other.guess(point);
      if (own == null || theirs == null || Math.max(own.doubt(), theirs.doubt()) < 0) {
        continue;
      }
      if (subject.pose.squaredGap(point, other.shape) < square(SAME_SPOT * subject.diagonal)) {
        // It is a moved point, and that it lies just there makes it likelier.
        double odds =
            own.doubt() + Moved.logPrior(subject) + (own.doubt() > theirs.doubt() ? 1 : -9);
        verdict.add(MIXED, odds, () -> claim(subject, mate, subject.placed(point, own)));
      } else {
        double gain = gain(subject, point, own, other) + gain(other, point, theirs, subject);
        verdict.add(
            MIXED,
            gain + Math.log(EXCHANGED / subject.pose.labelled()),
            () -> claim(subject, mate, new Fault(point, other.shape.point(point))));
      }
    }
  }

  /** Of the taker's point having the giver's place. */
  private static double gain(Subject taker, int point, Guess guess, Subject giver) {
    Pose pose = taker.pose;
    double x = pose.fromPixelX(giver.shape.x(point));
    double y = pose.fromPixelY(giver.shape.y(point));
    return guess.logDensityAt(x, y) - guess.logDensityAt(pose.x(point), pose.y(point));
  }

  private static Claim claim(Subject subject, Mate mate, Fault fault) {
    return new Claim(
        MIXED,
        subject.name(fault.point()) + " seems to belong to shape " + mate.shape(),
        List.of(fault));
  }
}
