package dev.footlight.check.internal.mistakes;

import static dev.footlight.model.Suspect.Kind.FLIPPED;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.shapes.Relabelling;
import dev.footlight.model.Suspect.Fault;
import java.util.List;

/** Left and right are exchanged throughout. */
final class Flipped {
  private static final double PRIOR = 0.0025;

  /** With one pair, a flip is a swap. */
  private static final int FEWEST_POINTS = 4;

  private Flipped() {}

  static void weigh(Subject subject, Evidence evidence, Verdict verdict) {
    Relabelling sides = evidence.sides();
    if (sides.size() >= FEWEST_POINTS && movesAny(subject, sides)) {
      verdict.add(FLIPPED, evidence.gain(sides) + Math.log(PRIOR), () -> claim(subject, sides));
    }
  }

  private static boolean movesAny(Subject subject, Relabelling sides) {
    for (int i = 0; i < sides.size(); i++) {
      if (!subject.shape.point(sides.point(i)).equals(subject.shape.point(sides.source(i)))) {
        return true;
      }
    }
    return false;
  }

  private static Claim claim(Subject subject, Relabelling sides) {
    List<Fault> faults = subject.faults(sides);
    return new Claim(
        FLIPPED,
        "left and right look exchanged, as at " + subject.name(faults.get(0).point()),
        faults);
  }
}
