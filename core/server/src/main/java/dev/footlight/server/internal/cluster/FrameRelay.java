package dev.footlight.server.internal.cluster;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.server.internal.rooms.Loop;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.RoomView;
import dev.footlight.server.internal.rooms.Rooms;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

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
    room.shownHere()
        .ifPresent(
            shown ->
                room.views()
                    .forEach(
                        (node, view) -> {
                          if (view.watching() != 0) {
                            offer(room, shown, node, view.watching());
                          }
                        }));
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
    var unused =
        bus.ask(
                node,
                "frame",
                Fields.object(
                    "room",
                    room.key(),
                    "stamp",
                    shown.stamp(),
                    "frame",
                    FrameValues.write(shown.frame())),
                PATIENCE)
            .whenComplete(
                (done, error) ->
                    loop.after(
                        Duration.ofSeconds(error == null ? 0 : 1),
                        () -> {
                          lane.busy = false;
                          lane.frameNumber = error == null ? shown.number() : 0;
                          lane.watching = watching;
                          offer(room);
                        }));
  }
}
