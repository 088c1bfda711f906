package dev.footlight.check.internal.mistakes;

import static dev.footlight.model.Suspect.Kind.ODD;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.model.Suspect.Fault;
import java.util.List;
import java.util.Optional;

/** The shape is like no other, and no few points explain it. */
public final class Odd {
  private static final double PRIOR = 0.005;
  private static final double IF_COLLAPSED = 20;
  private static final int NAMED = 3;

  private Odd() {}

  /** Any large mistake makes a shape odd, so this adds to the score and leaves the reason alone. */
  static void weigh(Subject subject, Evidence evidence, Verdict verdict) {
    if (subject.pose.isCollapsed()) {
      verdict.add(
          ODD, IF_COLLAPSED, () -> new Claim(ODD, "all its points are in one place", List.of()));
    }
    verdict.add(Math.max(evidence.scrambledGain(), evidence.remoteGain()) + Math.log(PRIOR));
  }

  /** For a shape that is still odd when its likeliest mistakes are mended. */
  public static Claim claim(Subject subject) {
    List<Fault> worst =
        subject.byDoubt().limit(NAMED).mapToObj(j -> new Fault(j, Optional.empty())).toList();
    return new Claim(
        ODD,
        "this shape is unlike the others, most of all at " + subject.name(worst.get(0).point()),
        worst);
  }
}
