package dev.footlight.check.internal.mistakes;

import static dev.footlight.check.internal.shapes.Numbers.square;
import static dev.footlight.model.Suspect.Kind.SHIFTED;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.shapes.Relabelling;

/** A point was skipped, so that each point of a run has its neighbour's place. */
final class Shifted {
  private static final double PRIOR = 0.01;

  private Shifted() {}

  static void weigh(Subject subject, Evidence evidence, Verdict verdict) {
    double prior = Math.log(PRIOR / square(subject.pose.labelled()));
    for (Relabelling shift : evidence.shifts()) {
      if (!subject.faults(shift).isEmpty()) {
        verdict.add(SHIFTED, evidence.gain(shift) + prior, () -> claim(subject, shift));
      }
    }
  }

  private static Claim claim(Subject subject, Relabelling shift) {
    int one = shift.point(0);
    int other = shift.point(shift.size() - 1);
    return new Claim(
        SHIFTED,
        "the run from "
            + subject.name(Math.min(one, other))
            + " to "
            + subject.name(Math.max(one, other))
            + " looks shifted by one",
        subject.faults(shift));
  }
}
