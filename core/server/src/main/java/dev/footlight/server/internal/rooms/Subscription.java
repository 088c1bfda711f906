package dev.footlight.server.internal.rooms;

import io.netty.buffer.ByteBuf;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The two lanes to one viewer. Nothing is queued here: a viewer who falls behind has a cursor into
 * the log, and is owed the newest frame, presence and stage.
 */
public final class Subscription {

  private final Seat seat;
  private final Room room;
  private final Outlet outlet;
  private final Encoding encoding;
  final boolean wantsFrames;
  private final Set<Room.Latest> owed = EnumSet.noneOf(Room.Latest.class);
  private final Lane messages;
  private @Nullable Lane steps;
  private boolean started;

  private boolean cancelled;

  /** Nothing is sent until {@link #start}. */
  public Subscription(
      Seat seat, long after, Outlet outlet, Encoding encoding, boolean wantsFrames) {
    this.seat = seat;
    this.room = seat.room();
    this.messages = Lane.ofMessages(this, room, after);
    this.outlet = outlet;
    this.encoding = encoding;
    this.wantsFrames = wantsFrames;
    room.add(this);
  }

  Member member() {
    return seat.member();
  }

  /** Before it starts: adds the room's steps, after that many. */
  public void addSteps(long after) {
    steps = Lane.ofSteps(this, room, after);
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
    messages.catchUp();
    if (steps != null) {
      steps.catchUp();
    }
    for (Room.Latest latest : List.copyOf(owed)) {
      Broadcast event = room.latest(latest);
      if (event == null) {
        continue;
      }
      if (latest != Room.Latest.FRAME) {
        owed.remove(latest);
        offer(event);
      } else if (outlet.isReadyForFrame() && event.isReady(encoding, seat.name(), room)) {
        owed.remove(latest);
        room.context.counters().framesSent++;
        outlet.writeFrame(event.bytes(encoding, seat.name()));
      }
    }
  }

  void owe(Room.Latest latest) {
    if (wants(latest)) {
      owed.add(latest);
    }
    resume();
  }

  private boolean wants(Room.Latest latest) {
    return switch (latest) {
      case FRAME -> wantsFrames;
      case PINS -> steps != null;
      default -> true;
    };
  }

  /** Drops the event if the viewer is behind. */
  void offerIfOpen(Broadcast event) {
    if (isOpen()) {
      offer(event);
    }
  }

  void deliverMessages(Broadcast event, long first, long last) {
    messages.deliver(event, first, last);
  }

  void deliverSteps(Broadcast event, long first, long last) {
    if (steps != null) {
      steps.deliver(event, first, last);
    }
  }

  boolean isCancelled() {
    return cancelled;
  }

  boolean isOpen() {
    return started && !cancelled && outlet.isWritable();
  }

  void offer(Broadcast event) {
    ByteBuf bytes = event.bytes(encoding, seat.name());
    if (bytes.isReadable()) {
      outlet.write(bytes);
    } else {
      bytes.release();
    }
  }
}
