package dev.footlight.server.internal.store;

import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.LateSteps;
import dev.footlight.model.internal.Pages;
import dev.footlight.model.internal.StepRules;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.StepValues;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The reads of steps, and of where pins are shown. Rooms are named by their keys. */
public final class StepQueries {
  /** A pin that a carry moves. */
  record PinMove(long seq, FrameId to) {}

  private static final String STEPS =
      "SELECT room, source, number, id, kind, sender, at, body FROM steps WHERE room = ? AND ";

  // A mark may have been carried in part. The plus keeps SQLite from walking all of a source's
  // steps.
  private static final String MAY_BE_MISSING =
      """
      source = ? AND number > ? AND (kind IN ('checked', 'unchecked') OR NOT EXISTS (
        SELECT 1 FROM steps copy
        WHERE copy.room = steps.room AND copy.sender = steps.sender AND copy.id = steps.id AND +copy.source = ?))
      ORDER BY number\
      """;

  private final Sql sql;

  StepQueries(Sql sql) {
    this.sql = sql;
  }

  public StepPage ofSource(String room, String source, long after, int limit) throws SQLException {
    List<Step> steps =
        page("source = ? AND number > ? ORDER BY number", limit, room, source, after);
    return new StepPage(steps, after + steps.size() < lastNumber(room, source));
  }

  /** The steps of every source, after that many. */
  public List<Step> ofRoom(String room, long after, int limit) throws SQLException {
    return page("place > ? ORDER BY place", limit, room, after);
  }

  /** Whether that carry would change anything. */
  public boolean isNeeded(String room, Carry carry) throws SQLException {
    return !pinMoves(room, carry).isEmpty()
        || !toCarry(room, carry, 0, lastNumber(room, carry.to())).isEmpty();
  }

  /**
   * The next of the steps that a carry adds, under their old numbers. None means that there are no
   * more. {@code there} is how many steps the new source had before the carry.
   */
  List<Step> toCarry(String room, Carry carry, long after, long there) throws SQLException {
    List<Step> due = List.of();
    while (due.isEmpty()) {
      List<Step> page =
          page(MAY_BE_MISSING, Limits.PAGE_MESSAGES, room, carry.from(), after, carry.to());
      if (page.isEmpty()) {
        break;
      }
      List<Step> missing = new ArrayList<>();
      for (Step step : page) {
        after = step.number();
        carry
            .step(step, copiesOfMark(step, carry.to()))
            .ifPresent(copy -> missing.add(copy.storedAs(room, step.number())));
      }
      due = missing.isEmpty() ? missing : restOf(new LateSteps(missing), room, carry.to(), there);
    }
    return due;
  }

  private List<Step> restOf(LateSteps late, String room, String source, long there)
      throws SQLException {
    String newer = "source = ? AND number > ? AND number <= ? AND at > ? ORDER BY number";
    long since = late.oldest().toEpochMilli();
    for (long after = 0; after < there; ) {
      List<Step> page = page(newer, Limits.PAGE_MESSAGES, room, source, after, there, since);
      page.forEach(late::meet);
      after = page.isEmpty() ? there : page.get(page.size() - 1).number();
    }
    return late.rest();
  }

  private List<Step> copiesOfMark(Step step, String source) throws SQLException {
    String copies = STEPS + "sender = ? AND id = ? AND +source = ?";
    return StepRules.isMark(step)
        ? sql.list(copies, StepQueries::step, step.room(), step.by(), step.id(), source)
        : List.of();
  }

  Optional<Step> sentBefore(String room, String member, String id) throws SQLException {
    return sql.first(
        STEPS + "sender = ? AND id = ? ORDER BY place LIMIT 1",
        StepQueries::step,
        room,
        member,
        id);
  }

  long lastNumber(String room, String source) throws SQLException {
    return sql.number("SELECT max(number) FROM steps WHERE room = ? AND source = ?", room, source);
  }

  long lastPlace(String room) throws SQLException {
    return sql.number("SELECT max(place) FROM steps WHERE room = ?", room);
  }

  Optional<FrameId> movedPin(String room, long seq) throws SQLException {
    return sql.first(
        "SELECT source, position FROM moved_pins WHERE room = ? AND seq = ?",
        row -> frame(row, 1),
        room,
        seq);
  }

  List<PinMove> pinMoves(String room, Carry carry) throws SQLException {
    String pins =
        """
        SELECT m.seq, f.source, f.position, ifnull(p.source, f.source), ifnull(p.position, f.position)
        FROM messages m JOIN frames f ON f.row = m.frame LEFT JOIN moved_pins p ON p.room = m.room AND p.seq = m.seq
        WHERE m.room = ? AND m.frame IS NOT NULL\
        """;
    return sql.list(pins, row -> pinMove(row, carry), room).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<PinMove> pinMove(ResultSet row, Carry carry) throws SQLException {
    long seq = row.getLong(1);
    return carry.pin(frame(row, 2), frame(row, 4)).map(to -> new PinMove(seq, to));
  }

  private static FrameId frame(ResultSet row, int column) throws SQLException {
    return FrameId.of(row.getString(column), row.getInt(column + 1));
  }

  /** The sizes are read first, so that large steps end the page before they fill the memory. */
  private List<Step> page(String condition, int limit, Object... values) throws SQLException {
    Object[] limited = Arrays.copyOf(values, values.length + 1);
    limited[values.length] = limit;
    List<Integer> sizes =
        sql.list(
            "SELECT size FROM steps WHERE room = ? AND " + condition + " LIMIT ?",
            row -> row.getInt(1),
            limited);
    limited[values.length] = Pages.fitting(sizes.stream().mapToInt(size -> size), limit);
    return sql.list(STEPS + condition + " LIMIT ?", StepQueries::step, limited);
  }

  private static Step step(ResultSet row) throws SQLException {
    Step.Kind kind = new Step.Kind(row.getString(5));
    return StepValues.read(
            row.getString(2), kind, row.getString(4), Json.readObject(row.getBytes(8)))
        .madeBy(row.getString(6), Instant.ofEpochMilli(row.getLong(7)))
        .storedAs(row.getString(1), row.getLong(3));
  }
}
