package dev.footlight.server.internal.hub;

import dev.footlight.model.RoomException;
import dev.footlight.model.RoomSummary;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.memory.Outgoing;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Seat;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one connection has asked for: its subscriptions, the room list, and its stages. */
final class Caller {
  final Member member;
  private final Services services;
  private final Transport transport;
  private final HubFormat format;
  private final Map<Room, Subscription> subscriptions = new HashMap<>(2);
  private final Set<Room> changedRooms = new LinkedHashSet<>();
  private @Nullable Subscription unstarted;
  private @Nullable Cancellable roomWatch;
  private @Nullable HubFeeder feeder;
  private int turn;

  Caller(Member member, Services services, Transport transport, HubFormat format) {
    this.member = member;
    this.services = services;
    this.transport = transport;
    this.format = format;
  }

  void send(HubMessage message) {
    transport.write(Outgoing.of(services.loop.budget(), out -> format.write(message, out)));
  }

  /** Subscribing again replaces the subscription, and the member never seems to have left. */
  Subscription subscribe(Seat seat, long after, String frames) {
    if (!List.of("", "none", "inline", "url").contains(frames)) {
      throw RoomException.refused("'frames' must be none, inline or url.");
    }
    boolean byUrl = frames.equals("url");
    Subscription subscription =
        new Subscription(
            seat,
            after,
            transport,
            new HubEncoding(format, byUrl),
            byUrl || frames.equals("inline"));
    unstarted = subscription;
    Subscription before = subscriptions.put(seat.room(), subscription);
    if (before != null) {
      before.cancel();
    }
    return subscription;
  }

  /** A subscription's events follow its completion, which gives the client the epoch first. */
  void afterCompletion() {
    Subscription subscription = unstarted;
    unstarted = null;
    if (subscription != null) {
      subscription.start();
    }
  }

  void unsubscribe(Room room) {
    Subscription subscription = subscriptions.remove(room);
    if (subscription != null) {
      subscription.cancel();
    }
  }

  void watchRooms(boolean watch) {
    if (watch && roomWatch == null) {
      roomWatch =
          services.rooms.watch(
              room -> {
                changedRooms.add(room);
                tellRooms();
              });
    }
  }

  HubFeeder feederFor(Seat seat) {
    if (feeder == null) {
      feeder = new HubFeeder(services, this::send, transport::isWritable);
    }
    feeder.enter(seat.room());
    return feeder;
  }

  void answer(long request, Fields answer) {
    if (feeder != null) {
      feeder.answer(request, answer);
    }
  }

  void resume() {
    // Rooms take turns at going first, so that a busy stage cannot starve another.
    List<Subscription> all = new ArrayList<>(subscriptions.values());
    Collections.rotate(all, turn++);
    all.forEach(Subscription::resume);
    tellRooms();
  }

  /** Safe to call again. */
  void leave() {
    List.copyOf(subscriptions.keySet()).forEach(this::unsubscribe);
    if (roomWatch != null) {
      roomWatch.cancel();
    }
    if (feeder != null) {
      feeder.leaveAll();
    }
  }

  private void tellRooms() {
    if (!changedRooms.isEmpty() && transport.isWritable()) {
      List<Room> changed = List.copyOf(changedRooms);
      changedRooms.clear();
      changed.forEach(
          room ->
              services
                  .rooms
                  .summary(member, room)
                  .ifPresent(summary -> send(HubMessage.event("room", write(summary)))));
    }
  }

  static Object write(RoomSummary summary) {
    return Fields.object("room", summary.room(), "last", summary.last());
  }
}
