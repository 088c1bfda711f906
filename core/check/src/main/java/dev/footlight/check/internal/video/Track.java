package dev.footlight.check.internal.video;

import static dev.footlight.check.internal.shapes.Numbers.square;

import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import org.jspecify.annotations.Nullable;

/** What the frames before and after say of a pose. */
public final class Track {
  private static final double FINEST = 0.01;

  /** How far from a straight line a point strays, as a share of the way that it travels. */
  private static final double SWERVE = 0.15;

  /** A mistake may last for many frames, so smooth movement clears a point by no more than this. */
  private static final double MOST_CREDIT = 1;

  private static final double WEAKER = 0.5;

  private final Pose pose;
  private final @Nullable Guess[] guesses;

  Track(Pose pose, Passage passage, double[] jitter) {
    this.pose = pose;
    guesses = new Guess[pose.size()];
    double unsteady = Passage.usual(passage.errors) + square(FINEST);
    for (int j = 0; j < guesses.length; j++) {
      // A point that travels far is hard to place. So is one whose neighbour in time is wrong.
      double variance = jitter[j] + unsteady + square(SWERVE) * passage.travels[j];
      if (!Double.isNaN(variance)) {
        double error = passage.errors[j];
        double doubt =
            Math.log(Guess.ifWrong(error, variance) * variance / Guess.ifRight(error / variance));
        guesses[j] =
            new Guess(Math.max(-MOST_CREDIT, doubt), passage.xs[j], passage.ys[j], variance);
      }
    }
  }

  /** What the shape says of a point, if anything, joined with what time says. */
  public @Nullable Guess with(@Nullable Guess byShape, int point) {
    Guess byTime = guesses[point];
    if (byTime == null || byShape == null) {
      return byTime == null ? byShape : byTime;
    }
    // Both count the chance of a slip this large, so only the stronger doubt counts in full.
    double stronger = Math.max(byShape.doubt(), byTime.doubt());
    double weaker = Math.max(-MOST_CREDIT, Math.min(byShape.doubt(), byTime.doubt()));
    return byShape.joined(byTime, stronger + WEAKER * weaker);
  }

  /** How much the log likelihood rises with that relabelling. */
  public double gain(Relabelling change) {
    double gain = 0;
    for (int i = 0; i < change.size(); i++) {
      int point = change.point(i);
      int source = change.source(i);
      Guess guess = guesses[point];
      if (guess != null && pose.has(source)) {
        gain +=
            guess.logDensityAt(pose.x(source), pose.y(source))
                - guess.logDensityAt(pose.x(point), pose.y(point));
      }
    }
    return Math.max(-MOST_CREDIT, gain);
  }
}
