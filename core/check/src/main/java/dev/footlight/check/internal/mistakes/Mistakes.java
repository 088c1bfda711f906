package dev.footlight.check.internal.mistakes;

import dev.footlight.check.internal.evidence.Evidence;

/**
 * Every kind of mistake. Each adds its log odds to a verdict: how much better it explains the shape
 * than "it is right" does, plus the log of how often it happens.
 */
public final class Mistakes {
  private Mistakes() {}

  /** Those that a shape can show alone. */
  public static Verdict weigh(Subject subject, Evidence evidence) {
    Verdict verdict = new Verdict();
    if (!evidence.isEmpty()) {
      Moved.weigh(subject, verdict);
      Swapped.weigh(subject, evidence, verdict);
      Flipped.weigh(subject, evidence, verdict);
      Reversed.weigh(subject, evidence, verdict);
      Shifted.weigh(subject, evidence, verdict);
    }
    Odd.weigh(subject, evidence, verdict);
    return verdict;
  }

  /** Those that take another shape of the frame, with the same points. */
  public static void weigh(Subject subject, Mate mate, Verdict verdict) {
    Mixed.weigh(subject, mate, verdict);
    Duplicate.weigh(subject, mate, verdict);
  }

  /** Another shape of the frame, with its place among them. */
  public record Mate(Subject subject, int shape, boolean isEarlier) {}
}
