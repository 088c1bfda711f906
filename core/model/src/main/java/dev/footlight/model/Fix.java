package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Moves in one frame, made and undone together.
 *
 * @param index the frame's index
 * @param by the member who made it, or empty
 */
public record Fix(int index, List<Move> moves, String by) {
  /** Copies the moves. */
  public Fix {
    moves = List.copyOf(moves);
    requireNonNull(by);
  }
}
