package dev.footlight.server.internal.rooms;

import dev.footlight.model.FrameId;
import dev.footlight.server.internal.memory.Claim;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps the frames that stand on stages within their part of the budget. The oldest that nobody
 * watches goes first. Those who have it keep it, and it is sought again for the next viewer.
 */
final class StageFrames {
  private final Context context;
  private final RecentFrames recent;
  private final Map<Room, Long> weights = new LinkedHashMap<>();
  private final Set<Room> sought = new HashSet<>();
  private long bytes;

  StageFrames(Context context, RecentFrames recent) {
    this.context = context;
    this.recent = recent;
  }

  void add(Room room, long weight) {
    remove(room);
    bytes += weight;
    while (bytes > context.loop().budget().forStages && !weights.isEmpty()) {
      Room oldest = weights.keySet().iterator().next();
      weights.keySet().stream()
          .filter(other -> !other.isWatched())
          .findFirst()
          .orElse(oldest)
          .stage
          .dropFrame();
    }
    weights.put(room, weight);
  }

  void remove(Room room) {
    Long weight = weights.remove(room);
    bytes -= weight == null ? 0 : weight;
  }

  /** If the room's frame was dropped, looks for it wherever a fetch would. */
  void bringBack(Room room) {
    Optional<FrameId> dropped = room.stage.dropped();
    if (dropped.isPresent() && sought.add(room)) {
      Claim claim = context.loop().budget().open();
      FrameSearch search = new FrameSearch(context, recent, room, dropped.get(), claim);
      var unused =
          claim
              .until(search::onThisNode)
              .thenAccept(room.stage::putBack)
              .whenComplete((done, notFound) -> sought.remove(room));
    }
  }
}
