package dev.footlight.server.internal.rooms;

import dev.footlight.protocol.internal.Fields;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** One connection or script that can hold a stage. A member may have several. */
public interface Feeder {
  /** The source for whose frames it answers requests in that room, or nothing. */
  default String shared(Room room) {
    return "";
  }

  /** Whether it also answers for that source's suspects. */
  default boolean offersSuspects(Room room) {
    return false;
  }

  /** Asks it for something of a source that it shares. */
  default CompletableFuture<Fields> ask(Map<String, Object> request) {
    throw new UnsupportedOperationException();
  }
}
