package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * A shape that is probably labelled wrong.
 *
 * @param index its frame's index
 * @param name its frame's name
 * @param shape its place among the frame's shapes, from zero
 * @param score the log odds of a mistake, so higher is worse
 * @param reason one sentence with the points' names
 * @param points those at fault, the likeliest first
 */
public record Suspect(
    int index, String name, int shape, double score, Kind kind, String reason, List<Fault> points) {
  /** The least score of a likely mistake. These are listed by default. */
  public static final double LIKELY = 0.5;

  /** The least score of a possible mistake, for a thorough review. */
  public static final double POSSIBLE = -2;

  /** Refuses a score that is not finite. */
  public Suspect {
    if (!Double.isFinite(score)) {
      throw new IllegalArgumentException("A suspect's score must be a finite number.");
    }
    requireNonNull(name);
    requireNonNull(kind);
    requireNonNull(reason);
    points = List.copyOf(points);
  }

  /** Whether its score is {@link #LIKELY} or more. */
  public boolean isLikely() {
    return score >= LIKELY;
  }

  /**
   * Whether {@link #points} is a whole fix: put each where it should be, and unlabel any that has
   * no such place, as when a flip moves a label to the other side. With no fix, the points only say
   * where to look.
   */
  public boolean hasFix() {
    return points.stream().anyMatch(fault -> fault.shouldBe().isPresent());
  }

  /** A point at fault, by its place in the shape, and where it belongs. */
  public record Fault(int point, Optional<Point> shouldBe) {}

  /** A kind of mistake, by its name on the wire. A newer program may send one that is not here. */
  public record Kind(String name) {
    /** A point is out of place. */
    public static final Kind MOVED = new Kind("moved");

    /** Two points have each other's places. */
    public static final Kind SWAPPED = new Kind("swapped");

    /** Left and right are exchanged throughout. */
    public static final Kind FLIPPED = new Kind("flipped");

    /** Each point of a run has its neighbour's place. */
    public static final Kind SHIFTED = new Kind("shifted");

    /** A point belongs to another shape of the frame. */
    public static final Kind MIXED = new Kind("mixed");

    /** The object is labelled twice. There is no fix. */
    public static final Kind DUPLICATE = new Kind("duplicate");

    /** The shape is unlike the others, and no few points explain it. There is no fix. */
    public static final Kind ODD = new Kind("odd");

    /** The kinds above. */
    public static final List<Kind> KNOWN =
        List.of(MOVED, SWAPPED, FLIPPED, SHIFTED, MIXED, DUPLICATE, ODD);

    /** Its name. */
    @Override
    public String toString() {
      return name;
    }
  }
}
