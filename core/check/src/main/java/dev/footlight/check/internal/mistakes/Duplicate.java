package dev.footlight.check.internal.mistakes;

import static dev.footlight.model.Suspect.Kind.DUPLICATE;

import dev.footlight.check.internal.mistakes.Mistakes.Mate;
import dev.footlight.check.internal.shapes.Pose;
import java.util.List;
import java.util.stream.IntStream;

/** One object is labelled twice. The later shape is the suspect. */
final class Duplicate {
  /** The mean gap, in diagonals, at which the odds are even. */
  private static final double EVEN = 0.04;

  private static final double IF_IDENTICAL = 20;
  private static final int FEWEST_POINTS = 3;

  private Duplicate() {}

  static void weigh(Subject subject, Mate mate, Verdict verdict) {
    if (!mate.isEarlier() || subject.pose.isCollapsed()) {
      return;
    }
    Subject other = mate.subject();
    double diagonal =
        Math.max(subject.diagonal, other.diagonal * (other.pose.unit() / subject.pose.unit()));
    double gap = subject.pose.meanGap(other.shape) / diagonal;
    if (gap < 1.25 * EVEN && shareEnough(subject.pose, other.pose)) {
      verdict.add(DUPLICATE, IF_IDENTICAL * (1 - gap / EVEN), () -> claim(mate));
    }
  }

  private static boolean shareEnough(Pose one, Pose other) {
    long common = IntStream.range(0, one.size()).filter(j -> one.has(j) && other.has(j)).count();
    return common >= Math.min(FEWEST_POINTS, one.size());
  }

  private static Claim claim(Mate mate) {
    return new Claim(
        DUPLICATE, "this looks like a second copy of shape " + mate.shape(), List.of());
  }
}
