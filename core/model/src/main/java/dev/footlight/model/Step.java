package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * One durable entry of a room's review of a source. {@link Review} folds them.
 *
 * @param room as the reader knows it
 * @param number from 1 for each room and source, with no gaps; 0 until it is stored
 * @param id its maker's id for it, by which repeats are dropped
 * @param by the member who made it
 * @param index the frame of a fix or a dismissal, else -1
 * @param shape the shape that was dismissed, else -1
 * @param moves those of a fix
 * @param indices the frames that were marked
 */
public record Step(
    String room,
    String source,
    long number,
    String id,
    Kind kind,
    String by,
    Instant at,
    int index,
    int shape,
    List<Move> moves,
    List<Integer> indices) {
  /** Copies the lists. */
  public Step {
    requireNonNull(source);
    moves = List.copyOf(moves);
    indices = List.copyOf(indices);
  }

  /** A fix to be sent, with a new id. */
  public static Step fix(String source, int index, List<Move> moves) {
    return unsent(source, Kind.FIX, index, -1, moves, List.of());
  }

  /** A mark to be sent, with a new id. */
  public static Step mark(String source, List<Integer> indices, boolean checked) {
    return unsent(source, checked ? Kind.CHECKED : Kind.UNCHECKED, -1, -1, List.of(), indices);
  }

  /** A dismissal to be sent, with a new id. */
  public static Step dismiss(String source, int index, int shape) {
    return unsent(source, Kind.DISMISSED, index, shape, List.of(), List.of());
  }

  private static Step unsent(
      String source, Kind kind, int index, int shape, List<Move> moves, List<Integer> indices) {
    String id = UUID.randomUUID().toString();
    return new Step("", source, 0, id, kind, "", Instant.EPOCH, index, shape, moves, indices);
  }

  /** This step, under an id of the caller's choice. */
  public Step withId(String id) {
    return new Step(room, source, number, id, kind, by, at, index, shape, moves, indices);
  }

  /** This step, as that member's at that time. */
  public Step madeBy(String by, Instant at) {
    return new Step(room, source, number, id, kind, by, at, index, shape, moves, indices);
  }

  /** This step, as that room has it. */
  public Step storedAs(String room, long number) {
    return new Step(room, source, number, id, kind, by, at, index, shape, moves, indices);
  }

  /** Its moves and their maker, if it is a fix. */
  public Optional<Fix> asFix() {
    return kind.equals(Kind.FIX) ? Optional.of(new Fix(index, moves, by)) : Optional.empty();
  }

  /** What a step does, by its name on the wire. Pass over one that is not here. */
  public record Kind(String name) {
    /** Points were moved in one frame. */
    public static final Kind FIX = new Kind("fix");

    /** Frames were marked as checked. */
    public static final Kind CHECKED = new Kind("checked");

    /** That mark was taken off frames. */
    public static final Kind UNCHECKED = new Kind("unchecked");

    /** A suspect was found to be right. */
    public static final Kind DISMISSED = new Kind("dismissed");

    /** Its name. */
    @Override
    public String toString() {
      return name;
    }
  }
}
