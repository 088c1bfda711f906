package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.protocol.internal.Fields;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The rest of a cluster, as rooms see it. The defaults are a single server's. */
public interface OtherNodes {
  OtherNodes NONE = new OtherNodes() {};

  default boolean exist() {
    return false;
  }

  /**
   * Shares the room's {@link RoomView} and frame, if they have changed. Completes once the view is
   * known to all.
   */
  default CompletableFuture<?> tell(Room room) {
    return completedFuture(true);
  }

  default void typing(Room room, String member) {}

  /** Has that node run {@link NodeRequests#answer}. */
  default CompletableFuture<Fields> ask(String node, Room room, Map<String, Object> request) {
    throw new UnsupportedOperationException();
  }
}
