package dev.footlight.check.internal.evidence;

import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Match;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import dev.footlight.check.internal.video.Track;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all that was learnt says of one pose. Gains are log odds, before any prior. */
public final class Evidence {
  /** Real shapes stray more than a mixture expects, so its gains are overstated. */
  private static final double TRUST = 0.55;

  /** Up to here, trading two points can turn the whole alignment. */
  private static final int FEW_POINTS = 8;

  /** A shape with no point more doubtful than this is spared the costly tests. */
  private static final double DOUBTFUL = 0;

  /** From this remoteness on, so many points may be wrong that none stands out. */
  private static final double GROSS = 8;

  /** Up to here, a gross shape can be aligned afresh for every shift. */
  private static final int SOME_POINTS = 16;

  /** Real shapes grow rarer about as the square of their remoteness, from this one on. */
  private static final double USUAL_REMOTENESS = 2;

  /** How much a point's nearest few count, beside the whole shape. */
  private static final double PARTS_SHARE = 0.4;

  /** With so few, a reversal is a swap or two. */
  private static final int FEWEST_TO_REVERSE = 4;

  private final Pose pose;
  private final Relabelling sides;
  private final List<Match> matches;
  private final @Nullable Track track;
  private final @Nullable Guess[] guesses;
  private final Look look;
  private final double remoteness;
  private boolean doubtful;

  /** A glance costs a small part of a close look, and clears most shapes. */
  public enum Look {
    GLANCE,
    CLOSE
  }

  public Evidence(Knowledge knowledge, Pose pose, int index, int fold, Look look) {
    this.pose = pose;
    this.look = look;
    sides = knowledge.sides;
    matches = knowledge.matches(pose, fold, look);
    track = knowledge.timeline.track(index, pose).orElse(null);
    guesses = new Guess[pose.size()];
    for (int point = 0; point < guesses.length; point++) {
      if (pose.has(point)) {
        Guess guess = byWhole(point);
        if (guess != null && look == Look.CLOSE) {
          guess = guess.blend(knowledge.parts.guess(pose, fold, point).orElse(guess), PARTS_SHARE);
        }
        guess = track == null ? guess : track.with(guess, point);
        guesses[point] = guess;
        doubtful |= guess != null && guess.doubt() > DOUBTFUL;
      }
    }
    remoteness = matches.stream().mapToDouble(Match::remoteness).min().orElse(0);
    doubtful |= isGross();
  }

  private @Nullable Guess byWhole(int point) {
    Guess mean = null;
    for (int i = 0; i < matches.size(); i++) {
      Guess guess = matches.get(i).guess(point);
      mean = mean == null ? guess : mean.blend(guess, 1.0 / (i + 1));
    }
    return mean;
  }

  /** Whether nothing is known of this pose. */
  public boolean isEmpty() {
    return matches.isEmpty() && track == null;
  }

  /** Whether any point looks at all out of place. */
  public boolean isDoubtful() {
    return doubtful;
  }

  /** For each point, or null where it is not labelled or nothing is known. */
  public @Nullable Guess[] guesses() {
    return guesses;
  }

  /** Exchanges left and right. It has no points if there are no pairs. */
  public Relabelling sides() {
    return sides;
  }

  public double gain(Relabelling change) {
    return trusted(change, match -> match.gain(change));
  }

  /** For two labelled points. */
  public double swapGain(Relabelling swap) {
    return doubtful && pose.size() <= FEW_POINTS
        ? gain(swap)
        : trusted(swap, match -> match.quickGain(swap));
  }

  private double trusted(Relabelling change, ToDoubleFunction<Match> gain) {
    double sum = track == null ? 0 : track.gain(change);
    for (Match match : matches) {
      sum += gain.applyAsDouble(match) / matches.size();
    }
    return TRUST * sum;
  }

  /** The shifts of a run that are worth weighing. */
  public List<Relabelling> shifts() {
    // A shift puts points far enough out to earn a close look.
    if (matches.isEmpty() || !doubtful || look == Look.GLANCE) {
      return List.of();
    }
    boolean tryAll = pose.size() <= (isGross() ? SOME_POINTS : FEW_POINTS);
    List<Relabelling> cycles = tryAll ? Relabelling.allShifts(pose) : matches.get(0).bestShifts();
    return isGross()
        ? Stream.concat(cycles.stream(), Relabelling.skips(pose).stream()).toList()
        : cycles;
  }

  /** The reversals that are worth weighing. */
  public List<Relabelling> reversals() {
    return isGross() && pose.size() > FEWEST_TO_REVERSE
        ? Relabelling.reversals(pose.size())
        : List.of();
  }

  private boolean isGross() {
    return remoteness > GROSS;
  }

  /** The gain of taking the shape for something else, from how far out it lies alone. */
  public double remoteGain() {
    return isGross() ? 2 * Math.log(remoteness / USUAL_REMOTENESS) : Double.NEGATIVE_INFINITY;
  }

  /** The gain of taking the points as strewn about. */
  public double scrambledGain() {
    return matches.isEmpty() ? Double.NEGATIVE_INFINITY : TRUST * matches.get(0).scrambledGain();
  }
}
