package dev.footlight.server.internal.rooms;

import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.Step;
import dev.footlight.server.internal.store.Readers;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One viewer's cursor into a room's messages or its steps. What the viewer has missed is read from
 * the log.
 */
final class Lane {
  /** Some of what was missed. */
  private record Missed(Event event, int count) {}

  private static final int CATCH_UP = 200;

  private final Subscription viewer;
  private final Context context;
  private final LongSupplier newest;
  private final LongFunction<Readers.Read<Missed>> missedAfter;
  private long cursor;
  private boolean reading;

  private Lane(
      Subscription viewer,
      Context context,
      long after,
      LongSupplier newest,
      LongFunction<Readers.Read<Missed>> missedAfter) {
    this.newest = newest;
    this.missedAfter = missedAfter;
    this.viewer = viewer;
    this.context = context;
    cursor = after;
  }

  static Lane ofMessages(Subscription viewer, Room room, long after) {
    return new Lane(viewer, room.context, after, room::last, seq -> messagesAfter(room.key, seq));
  }

  static Lane ofSteps(Subscription viewer, Room room, long after) {
    return new Lane(
        viewer, room.context, after, room::lastStep, place -> stepsAfter(room.key, place));
  }

  private static Readers.Read<Missed> messagesAfter(String room, long seq) {
    return queries -> {
      List<Message> messages = queries.history(room, Range.after(seq, CATCH_UP)).messages();
      return new Missed(new Event.Messages(messages), messages.size());
    };
  }

  private static Readers.Read<Missed> stepsAfter(String room, long place) {
    return queries -> {
      List<Step> steps = queries.steps().ofRoom(room, place, CATCH_UP);
      return new Missed(new Event.Steps(steps), steps.size());
    };
  }

  /** Those from {@code first} to {@code last}, shared with the other viewers. */
  void deliver(Broadcast event, long first, long last) {
    if (cursor == first - 1 && !reading && viewer.isOpen()) {
      send(event, last - first + 1);
    } else {
      viewer.resume();
    }
  }

  void catchUp() {
    if (cursor < newest.getAsLong() && !reading) {
      reading = true;
      context.readers().read(missedAfter.apply(cursor)).whenComplete(this::wasRead);
    }
  }

  private void wasRead(Missed missed, @Nullable Throwable error) {
    reading = false;
    if (error != null || missed.count() == 0) {
      context.loop().after(Duration.ofSeconds(1), viewer::resume);
    } else if (!viewer.isCancelled()) {
      try (Broadcast event = new Broadcast(context.loop(), missed.event())) {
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
