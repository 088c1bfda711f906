package dev.footlight.model.internal;

import dev.footlight.model.Move;
import dev.footlight.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One point's moves, oldest first, and the rule by which they are laid over the file's point. */
public final class PointHistory {
  /** A saved point reads back within 0.01 pixels. */
  public static final double NEAR = 0.0101;

  private final List<Move> moves = new ArrayList<>(1);

  public void add(Move move) {
    moves.add(move);
  }

  /** Where it was before the first move. */
  public Optional<Point> start() {
    return moves.get(0).from();
  }

  /** The last move wins. */
  public Optional<Point> target() {
    return moves.get(moves.size() - 1).to();
  }

  /** Whether it ends up hidden. A point that is unlabelled and placed again is visible. */
  public boolean isHidden(boolean inFile) {
    boolean hidden = inFile;
    for (Move move : moves) {
      hidden = move.to().isPresent() && move.hidden().orElse(hidden);
    }
    return hidden;
  }

  /** Whether the file's point is at a place that the moves name. If not, that is a conflict. */
  public boolean appliesTo(Optional<Point> inFile) {
    return moves.stream().anyMatch(move -> names(move.from(), inFile) || names(move.to(), inFile));
  }

  /** Whether the file's point is where the last move put it. */
  public boolean isSavedAs(Optional<Point> inFile) {
    // A nudge of less than half a pixel rounds to where it began, and is not in the file for that.
    return isNear(target(), inFile) || (names(target(), inFile) && !isNear(start(), inFile));
  }

  /** dlib takes whole numbers, so a point that was saved there is at its place rounded. */
  private static boolean names(Optional<Point> place, Optional<Point> inFile) {
    return isNear(place, inFile) || place.map(PointHistory::rounded).equals(inFile);
  }

  public static Point rounded(Point place) {
    return new Point((double) Math.round(place.x()), (double) Math.round(place.y()));
  }

  public static boolean isNear(Optional<Point> one, Optional<Point> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() && other.isEmpty();
    }
    return Math.abs(one.get().x() - other.get().x()) <= NEAR
        && Math.abs(one.get().y() - other.get().y()) <= NEAR;
  }
}
