package dev.footlight.check.internal.mistakes;

import static dev.footlight.check.internal.shapes.Numbers.square;
import static dev.footlight.model.Suspect.Kind.SWAPPED;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import java.util.LinkedHashMap;
import java.util.Map;

/** Two points have each other's places: a left and its right, two neighbours, or seldom any two. */
final class Swapped {
  private static final double TWINS = 0.01;
  private static final double NEIGHBOURS = 0.01;
  private static final double ANY = 0.003;

  /** Of the shape's diagonal. Nearer than this, a swap does no harm. */
  private static final double LEAST_GAP = 0.02;

  private Swapped() {}

  static void weigh(Subject subject, Evidence evidence, Verdict verdict) {
    priors(subject, evidence)
        .forEach(
            (pair, prior) -> {
              if (isVisible(subject, pair)) {
                Relabelling swap = Relabelling.swap(pair.a, pair.b);
                verdict.add(
                    SWAPPED, evidence.swapGain(swap) + Math.log(prior), () -> claim(subject, pair));
              }
            });
  }

  private record Pair(int a, int b) {
    static Pair of(int one, int other) {
      return new Pair(Math.min(one, other), Math.max(one, other));
    }
  }

  /** The pairs to try, each with how often it is swapped. */
  private static Map<Pair, Double> priors(Subject subject, Evidence evidence) {
    Pose pose = subject.pose;
    Map<Pair, Double> priors = new LinkedHashMap<>();
    Relabelling sides = evidence.sides();
    for (int i = 0; i < sides.size(); i++) {
      priors.merge(Pair.of(sides.point(i), sides.source(i)), TWINS / sides.size(), Double::sum);
    }
    for (int point = 0; point < pose.size(); point++) {
      if (pose.has(point)) {
        priors.merge(
            Pair.of(point, nearest(pose, point)), NEIGHBOURS / pose.labelled(), Double::sum);
      }
    }
    if (evidence.isDoubtful()) {
      int worst = subject.byDoubt().findFirst().orElseThrow();
      for (int other = 0; other < pose.size(); other++) {
        priors.merge(Pair.of(worst, other), 2 * ANY / square(pose.labelled()), Double::sum);
      }
    }
    return priors;
  }

  private static int nearest(Pose pose, int point) {
    int nearest = point;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < pose.size(); other++) {
      if (other != point && pose.has(other) && pose.squaredGap(point, other) < least) {
        least = pose.squaredGap(point, other);
        nearest = other;
      }
    }
    return nearest;
  }

  private static boolean isVisible(Subject subject, Pair pair) {
    return subject.pose.has(pair.a)
        && subject.pose.has(pair.b)
        && subject.pose.squaredGap(pair.a, pair.b) > square(LEAST_GAP * subject.diagonal);
  }

  private static Claim claim(Subject subject, Pair pair) {
    boolean inOrder = subject.doubt(pair.a) >= subject.doubt(pair.b);
    return new Claim(
        SWAPPED,
        subject.name(pair.a) + " and " + subject.name(pair.b) + " look swapped",
        subject.faults(
            inOrder ? Relabelling.swap(pair.a, pair.b) : Relabelling.swap(pair.b, pair.a)));
  }
}
