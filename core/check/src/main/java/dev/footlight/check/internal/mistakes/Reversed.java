package dev.footlight.check.internal.mistakes;

import static dev.footlight.model.Suspect.Kind.FLIPPED;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.shapes.Relabelling;

/** An outline or a chain was traced the other way round. */
final class Reversed {
  private static final double PRIOR = 0.0005;
  private static final String REASON = "the points look labelled in the opposite direction";

  private Reversed() {}

  static void weigh(Subject subject, Evidence evidence, Verdict verdict) {
    for (Relabelling reversal : evidence.reversals()) {
      if (!subject.faults(reversal).isEmpty()) {
        verdict.add(
            FLIPPED,
            evidence.gain(reversal) + Math.log(PRIOR),
            () -> new Claim(FLIPPED, REASON, subject.faults(reversal)));
      }
    }
  }
}
