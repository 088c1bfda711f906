package dev.footlight.server.internal.rooms;

import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.Step;
import dev.footlight.server.internal.store.Queries;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's cursor into a room's messages or its steps. What the viewer has missed is read from
 * the log.
 */
abstract class Lane {
  /** Some of what was missed. */
  record Missed(Event event, int count) {}

  static final int CATCH_UP = 200;

  private final Subscription viewer;
  private final Context context;
  private long cursor;
  private boolean reading;

  Lane(Subscription viewer, Context context, long after) {
    this.viewer = viewer;
    this.context = context;
    cursor = after;
  }

  static Lane ofMessages(Subscription viewer, Room room, long after) {
    return new Lane(viewer, room.context, after) {
      @Override
      long last() {
        return room.last();
      }

      @Override
      Missed read(Queries queries, long seq) throws SQLException {
        List<Message> messages = queries.history(room.key, Range.after(seq, CATCH_UP)).messages();
        return new Missed(new Event.Messages(messages), messages.size());
      }
    };
  }

  static Lane ofSteps(Subscription viewer, Room room, long after) {
    return new Lane(viewer, room.context, after) {
      @Override
      long last() {
        return room.lastStep();
      }

      @Override
      Missed read(Queries queries, long place) throws SQLException {
        List<Step> steps = queries.steps().ofRoom(room.key, place, CATCH_UP);
        return new Missed(new Event.Steps(steps), steps.size());
      }
    };
  }

  abstract long last();

  /** On a reader's thread. */
  abstract Missed read(Queries queries, long after) throws SQLException;

  /** Those from {@code first} to {@code last}, shared with the other viewers. */
  void deliver(Broadcast event, long first, long last) {
    if (cursor == first - 1 && !reading && viewer.isOpen()) {
      send(event, last - first + 1);
    } else {
      viewer.resume();
    }
  }

  void catchUp() {
    if (cursor < last() && !reading) {
      reading = true;
      long after = cursor;
      context.readers().read(queries -> read(queries, after)).whenComplete(this::wasRead);
    }
  }

  private void wasRead(Missed missed, @Nullable Throwable error) {
    reading = false;
    if (error != null || missed.count() == 0) {
      context.loop().after(Duration.ofSeconds(1), viewer::resume);
    } else if (!viewer.isCancelled()) {
      try (Broadcast event = new Broadcast(missed.event())) {
        send(event, missed.count());
      }
      viewer.resume();
    }
  }

  private void send(Broadcast event, long count) {
    cursor += count;
    context.counters().deliveries += count;
    viewer.offer(event);
  }
}
