package dev.footlight.viewmodel.internal;

import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The moves that each kind of fix is made of. A move has {@code hidden} only if it changes that, so
 * it holds all that is needed to reverse it.
 */
public final class Moves {
  private Moves() {}

  /** Takes a point to a place, or unlabels it. */
  public static Move to(Frame frame, int shape, int point, Optional<Point> place) {
    return to(frame, shape, point, place, frame.shapes().get(shape).isHidden(point));
  }

  public static Move to(Frame frame, int shape, int point, Optional<Point> place, boolean hidden) {
    Shape owner = frame.shapes().get(shape);
    Move move = new Move(shape, point, owner.point(point), place, Optional.empty());
    boolean endsHidden = hidden && place.isPresent();
    return endsHidden == owner.isHidden(point) ? move : move.withHidden(endsHidden);
  }

  /** Gives a point the place of another, and its being hidden or not. */
  public static Move toPlaceOf(Frame frame, int shape, int point, int otherShape, int otherPoint) {
    Shape other = frame.shapes().get(otherShape);
    return to(frame, shape, point, other.point(otherPoint), other.isHidden(otherPoint));
  }

  public static boolean changesNothing(Move move) {
    return move.from().equals(move.to()) && move.hidden().isEmpty();
  }

  /** Where its points come from, and go to. */
  static List<Point> places(Fix fix) {
    return fix.moves().stream()
        .flatMap(move -> Stream.concat(move.from().stream(), move.to().stream()))
        .toList();
  }

  static Fix reversed(Fix fix) {
    return new Fix(fix.index(), fix.moves().stream().map(Moves::reversed).toList(), fix.by());
  }

  private static Move reversed(Move move) {
    return new Move(
        move.shape(), move.point(), move.to(), move.from(), move.hidden().map(hidden -> !hidden));
  }
}
