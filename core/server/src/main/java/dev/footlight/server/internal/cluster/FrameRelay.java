package dev.footlight.server.internal.cluster;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.rooms.Loop;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.RoomView;
import dev.footlight.server.internal.rooms.Rooms;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Sends a room's frame to the nodes that have a viewer: one at a time to each, and always the
 * newest.
 */
final class FrameRelay {
  private static final class Lane {
    boolean busy;
    long frameNumber;
    long watching;
  }

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Bus bus;
  private final Loop loop;
  private final Map<String, Map<Room, Lane>> lanes = new HashMap<>();

  FrameRelay(Bus bus, Loop loop, Rooms rooms) {
    this.bus = bus;
    this.loop = loop;
    bus.on(
        "frame",
        (from, body) -> {
          rooms
              .withKey(body.text("room"))
              .relayed(from, body.whole("stamp", 0), FrameValues.read(body.fields("frame")));
          return Bus.DONE;
        });
  }

  void offer(Room room) {
    room.shownHere().ifPresent(shown -> offerToWatchers(room, shown));
  }

  private void offerToWatchers(Room room, RoomView.Shown shown) {
    for (Map.Entry<String, RoomView> view : room.views().entrySet()) {
      if (view.getValue().watching() != 0) {
        offer(room, shown, view.getKey(), view.getValue().watching());
      }
    }
  }

  void forget(String node) {
    lanes.remove(node);
    bus.forget(node);
  }

  private void offer(Room room, RoomView.Shown shown, String node, long watching) {
    Lane lane =
        lanes
            .computeIfAbsent(node, unused -> new HashMap<>())
            .computeIfAbsent(room, unused -> new Lane());
    if (lane.busy || (lane.frameNumber == shown.number() && lane.watching == watching)) {
      return;
    }
    lane.busy = true;
    Map<String, Object> body =
        Fields.object(
            "room", room.key(), "stamp", shown.stamp(), "frame", FrameValues.write(shown.frame()));
    var unused =
        send(node, body, shown.frame().image().length)
            .whenComplete((done, error) -> sent(room, lane, shown, watching, error == null));
  }

  /** The claim ends once the bus has the bytes, because that counts them from then on. */
  private CompletableFuture<?> send(String node, Map<String, Object> body, int imageBytes) {
    Claim claim = loop.budget().open();
    return claim
        .until(() -> claim.takeImage(imageBytes).thenApply(granted -> ask(node, body)))
        .thenCompose(answer -> answer);
  }

  private CompletableFuture<?> ask(String node, Map<String, Object> body) {
    return bus.ask(node, "frame", body, PATIENCE);
  }

  /** Frees the lane for the newest frame: at once, or a second after a failure. */
  private void sent(Room room, Lane lane, RoomView.Shown shown, long watching, boolean arrived) {
    loop.after(
        Duration.ofSeconds(arrived ? 0 : 1),
        () -> {
          lane.busy = false;
          lane.frameNumber = arrived ? shown.number() : 0;
          lane.watching = watching;
          offer(room);
        });
  }
}
