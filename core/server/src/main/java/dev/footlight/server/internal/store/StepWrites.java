package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Step;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.StepRules;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.protocol.internal.StepValues;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * Applies the entries of a review: numbers steps and drops repeats. A refusal comes before any
 * write.
 */
final class StepWrites {
  private final Sql sql;
  private final StepQueries queries;
  private final MessageWrites messages;

  StepWrites(Sql sql, MessageWrites messages) {
    this.sql = sql;
    this.queries = new StepQueries(sql);
    this.messages = messages;
  }

  Change add(Entry.AddStep entry) throws SQLException {
    String room = entry.room();
    Step step = entry.step();
    Optional<Step> first = queries.sentBefore(room, step.by(), step.id());
    if (first.isPresent()) {
      return new Change.StepRepeated(first.get());
    }
    if (!entry.follows().isEmpty()
        && queries.sentBefore(room, step.by(), entry.follows()).isEmpty()) {
      throw Refusals.tryLater("The step that this one follows is not stored.");
    }
    long place = queries.lastPlace(room) + 1;
    if (place == 1) {
      messages.openRoom(room, entry.member());
    }
    Step stored = step.storedAs(room, queries.lastNumber(room, step.source()) + 1);
    insert(stored, place);
    return new Change.StepAdded(stored, place);
  }

  Change carry(Entry.CarrySteps entry) throws SQLException {
    String room = entry.room();
    int steps = carrySteps(room, entry.carry());
    List<StepQueries.PinMove> pins = queries.pinMoves(room, entry.carry());
    for (StepQueries.PinMove pin : pins) {
      sql.update(
          "REPLACE INTO moved_pins VALUES (?, ?, ?, ?)",
          room,
          pin.seq(),
          pin.to().source(),
          pin.to().index());
    }
    return new Change.Carried(room, steps, pins.size(), queries.lastPlace(room));
  }

  private int carrySteps(String room, Carry carry) throws SQLException {
    long place = queries.lastPlace(room);
    long number = queries.lastNumber(room, carry.to());
    int added = 0;
    List<Step> next = queries.toCarry(room, carry, 0, number);
    while (!next.isEmpty()) {
      for (Step step : next) {
        added++;
        insert(step.storedAs(room, number + added), place + added);
      }
      next = queries.toCarry(room, carry, next.get(next.size() - 1).number(), number);
    }
    return added;
  }

  private void insert(Step step, long place) throws SQLException {
    sql.update(
        "INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        step.room(),
        place,
        step.source(),
        step.number(),
        step.by(),
        step.id(),
        step.kind().name(),
        step.at().toEpochMilli(),
        StepRules.size(step),
        new String(Json.write(StepValues.content(step)), UTF_8));
  }
}
