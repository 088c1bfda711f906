package dev.footlight.server.internal.rooms;

import dev.footlight.model.Range;
import io.netty.buffer.ByteBuf;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The two lanes to one viewer. Nothing is queued here: a viewer who falls behind has a cursor into
 * the log, and is owed the newest frame, presence and stage.
 */
public final class Subscription {
  private static final int CATCH_UP_MESSAGES = 200;

  private final Seat seat;
  private final Room room;
  private final Outlet outlet;
  private final Encoding encoding;
  final boolean wantsFrames;
  private final Set<Room.Latest> owed = EnumSet.noneOf(Room.Latest.class);
  private long cursor;
  private boolean started;
  private boolean reading;
  private boolean cancelled;

  /** Nothing is sent until {@link #start}. */
  public Subscription(
      Seat seat, long after, Outlet outlet, Encoding encoding, boolean wantsFrames) {
    this.seat = seat;
    this.room = seat.room();
    this.cursor = after;
    this.outlet = outlet;
    this.encoding = encoding;
    this.wantsFrames = wantsFrames;
    room.add(this);
  }

  Member member() {
    return seat.member();
  }

  public void start() {
    started = true;
    for (Room.Latest latest : Room.Latest.values()) {
      owe(latest);
    }
  }

  public void cancel() {
    if (!cancelled) {
      cancelled = true;
      room.remove(this);
    }
  }

  /** Sends what is owed, as far as the outlet takes it. */
  public void resume() {
    if (!isOpen()) {
      return;
    }
    if (cursor < room.last() && !reading) {
      catchUp();
    }
    for (Room.Latest latest : List.copyOf(owed)) {
      Broadcast event = room.latest(latest);
      if (event == null) {
        continue;
      }
      if (latest != Room.Latest.FRAME) {
        owed.remove(latest);
        offer(event);
      } else if (outlet.isReadyForFrame()) {
        owed.remove(latest);
        room.context.counters().framesSent++;
        outlet.writeFrame(event.bytes(encoding, seat.name()));
      }
    }
  }

  void owe(Room.Latest latest) {
    if (wantsFrames || latest != Room.Latest.FRAME) {
      owed.add(latest);
    }
    resume();
  }

  /** Drops the event if the viewer is behind. */
  void offerIfOpen(Broadcast event) {
    if (isOpen()) {
      offer(event);
    }
  }

  /** The messages from {@code first} to {@code last}, shared with the other viewers. */
  void deliver(Broadcast messages, long first, long last) {
    if (cursor == first - 1 && !reading && isOpen()) {
      cursor = last;
      room.context.counters().deliveries += last - first + 1;
      offer(messages);
    } else {
      resume();
    }
  }

  private boolean isOpen() {
    return started && !cancelled && outlet.isWritable();
  }

  private void offer(Broadcast event) {
    ByteBuf bytes = event.bytes(encoding, seat.name());
    if (bytes.isReadable()) {
      outlet.write(bytes);
    } else {
      bytes.release();
    }
  }

  private void catchUp() {
    reading = true;
    Range range = Range.after(cursor, CATCH_UP_MESSAGES);
    room.context
        .readers()
        .read(queries -> queries.history(room.key, range))
        .whenComplete(
            (page, error) -> {
              reading = false;
              if (error != null || page.messages().isEmpty()) {
                room.context.loop().after(Duration.ofSeconds(1), this::resume);
              } else if (!cancelled) {
                cursor += page.messages().size();
                room.context.counters().deliveries += page.messages().size();
                try (Broadcast missed = new Broadcast(new Event.Messages(page.messages()))) {
                  offer(missed);
                }
                resume();
              }
            });
  }
}
