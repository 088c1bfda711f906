package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One point's change.
 *
 * @param shape the shape's place in its frame, from zero
 * @param point the point's place in its shape, from zero
 * @param from where it was, or empty if it was not labelled
 * @param to where it goes, or empty to unlabel it
 * @param hidden whether it is now occluded, or empty to leave that as it is
 */
public record Move(
    int shape, int point, Optional<Point> from, Optional<Point> to, Optional<Boolean> hidden) {
  /** Refuses a negative index. */
  public Move {
    if (shape < 0 || point < 0) {
      throw new IllegalArgumentException("A move's shape and point count from 0.");
    }
    requireNonNull(from);
    requireNonNull(to);
    requireNonNull(hidden);
  }

  /** From one place to another. Null is "not labelled". */
  public static Move of(int shape, int point, @Nullable Point from, @Nullable Point to) {
    return new Move(
        shape, point, Optional.ofNullable(from), Optional.ofNullable(to), Optional.empty());
  }

  /** This move, which also marks the point as hidden or as visible. */
  public Move withHidden(boolean hidden) {
    return new Move(shape, point, from, to, Optional.of(hidden));
  }
}
