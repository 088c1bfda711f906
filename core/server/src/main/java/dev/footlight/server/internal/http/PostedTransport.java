package dev.footlight.server.internal.http;

import dev.footlight.server.internal.hub.Transport;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/** A transport whose input comes in posts. It slows a sender by answering late. */
abstract class PostedTransport implements Transport {
  private static final int MOST_WAITING = 64;

  private final Queue<CompletableFuture<Void>> waiting = new ArrayDeque<>();
  private boolean paused;

  CompletableFuture<Void> whenTakingInput() {
    if (waiting.size() >= MOST_WAITING) {
      throw new HttpError(429, "A connection is limited to 64 waiting posts.");
    }
    CompletableFuture<Void> turn = new CompletableFuture<>();
    waiting.add(turn);
    pauseInput(paused);
    return turn;
  }

  @Override
  public final void pauseInput(boolean paused) {
    this.paused = paused;
    while (!this.paused && !waiting.isEmpty()) {
      waiting.remove().complete(null);
    }
  }
}
