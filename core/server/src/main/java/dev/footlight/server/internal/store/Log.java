package dev.footlight.server.internal.store;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The ordered log of all that is durable. */
public interface Log extends AutoCloseable {
  /**
   * Completes on the server's loop once the entry is safe and the listener has seen its change.
   * Entries take effect in the order of these calls.
   */
  CompletableFuture<Change> append(Entry entry);

  /** Completes on the loop, with whether this server now has all that any member may have seen. */
  default CompletableFuture<Boolean> catchUp() {
    return completedFuture(true);
  }

  /** Why entries cannot be stored at present, if they cannot. */
  Optional<String> trouble();

  /** Finishes what was appended. */
  @Override
  void close();
}
