package dev.footlight.server.internal.cluster;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.RoomView;
import dev.footlight.server.internal.rooms.Rooms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * Keeps every node's view of each room known to all. Changes are numbered, so a node that missed
 * one notices, by the next change or heartbeat, and asks for the whole.
 */
final class Views implements Peers.Listener {
  private final Bus bus;
  private final Peers peers;
  private final Rooms rooms;
  private final FrameRelay frames;
  private final Map<String, RoomView> told = new HashMap<>();
  private final Map<String, Long> versions = new HashMap<>();
  private final Set<String> asking = new HashSet<>();
  private long version;

  Views(Bus bus, Peers peers, Rooms rooms, FrameRelay frames) {
    this.bus = bus;
    this.peers = peers;
    this.rooms = rooms;
    this.frames = frames;
    bus.on(
        "views",
        (from, body) -> {
          peers.meet(from);
          // One that has only just started has nothing to tell yet.
          if (body.whole("version", 0) == 0) {
            versions.putIfAbsent(from, 0L);
          }
          return completedFuture(
              Fields.object(
                  "version",
                  version,
                  "views",
                  told.entrySet().stream()
                      .map(view -> write(view.getKey(), view.getValue()))
                      .toList()));
        });
    bus.on(
        "view",
        (from, body) -> {
          long theirs = body.whole("version", 0);
          if (!versions.replace(from, theirs - 1, theirs)) {
            return askAll(from);
          }
          hear(from, body.fields("view"));
          return Bus.DONE;
        });
  }

  long version() {
    return version;
  }

  /** Completes once the others know. */
  CompletableFuture<?> tell(String room, RoomView view) {
    RoomView before = view.equals(RoomView.EMPTY) ? told.remove(room) : told.put(room, view);
    if (view.equals(requireNonNullElse(before, RoomView.EMPTY))) {
      return Bus.DONE;
    }
    bus.tell(Bus.ALL, "view", Fields.object("version", ++version, "view", write(room, view)));
    return peers.untilApplied(0);
  }

  @Override
  public void alive(String node, long theirs) {
    if (versions.getOrDefault(node, -1L) != theirs) {
      var unused = askAll(node);
    }
  }

  @Override
  public void gone(String node) {
    versions.remove(node);
    rooms.forgetNode(node, Set.of());
    frames.forget(node);
  }

  /** Never fails: the next heartbeat tries again. */
  CompletableFuture<?> askAll(String node) {
    if (!asking.add(node)) {
      return Bus.DONE;
    }
    return bus.ask(node, "views", Map.of("version", version), Peers.PATIENCE)
        .thenAccept(
            answer -> {
              peers.meet(node);
              versions.put(node, answer.whole("version", 0));
              rooms.forgetNode(
                  node,
                  answer.objects("views").stream()
                      .map(view -> view.text("room"))
                      .collect(Collectors.toSet()));
              answer.objects("views").forEach(view -> hear(node, view));
            })
        .handle((done, error) -> asking.remove(node));
  }

  private void hear(String node, Fields from) {
    Fields claim = from.fields("claim");
    Room room = rooms.withKey(from.text("room"));
    room.heard(
        node,
        new RoomView(
            from.texts("present"),
            from.whole("watching", 0),
            from.has("claim")
                ? new RoomView.Claim(
                    claim.whole("stamp", 0),
                    Batches.readSender(claim.fields("by")),
                    claim.flag("posts"))
                : null,
            from.texts("shared"),
            new RoomView.Showing(
                from.whole("stamp", 0), from.text("source"), from.index("count", 0))));
    frames.offer(room);
  }

  private static Object write(String room, RoomView view) {
    RoomView.Claim claim = view.claim();
    return Fields.object(
        "room",
        room,
        "present",
        view.present(),
        "watching",
        view.watching(),
        "claim",
        claim == null
            ? null
            : Fields.object(
                "stamp", claim.stamp(), "by", Batches.write(claim.by()), "posts", claim.posts()),
        "shared",
        view.shared(),
        "stamp",
        view.showing().stamp(),
        "source",
        view.showing().source(),
        "count",
        view.showing().count());
  }
}
