package dev.footlight.server.internal.http;

import dev.footlight.server.internal.hub.HubConnection;
import dev.footlight.server.internal.hub.Transport;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/**
 * A transport whose input comes in posts. It reads one at a time, and slows a sender by reading
 * late.
 */
abstract class PostedTransport implements Transport {
  private static final int MOST_WAITING = 64;

  final HubConnection connection;
  private final Queue<Post> posts = new ArrayDeque<>(2);
  private boolean paused;

  PostedTransport(HubConnection connection) {
    this.connection = connection;
  }

  Body newPost() {
    if (posts.size() >= MOST_WAITING) {
      throw new HttpError(429, "A connection is limited to 64 waiting posts.");
    }
    return new Post();
  }

  /** Whether it waits for the rest of a post. */
  boolean isWithinAPost() {
    return !paused && !posts.isEmpty();
  }

  @Override
  public final void pauseInput(boolean paused) {
    this.paused = paused;
    if (!paused && !posts.isEmpty()) {
      posts.element().turn.complete(null);
    }
  }

  private final class Post implements Body {
    private CompletableFuture<Void> turn = new CompletableFuture<>();
    private boolean begun;

    @Override
    public CompletableFuture<?> add(ByteBuffer piece, long toCome) {
      if (!posts.contains(this)) {
        posts.add(this);
      }
      turn = new CompletableFuture<>();
      CompletableFuture<?> taken = turn.thenRun(() -> pass(piece, toCome));
      pauseInput(paused);
      return taken;
    }

    private void pass(ByteBuffer piece, long toCome) {
      begun |= piece.hasRemaining();
      connection.receive(piece, toCome);
    }

    @Override
    public void end(boolean whole) {
      turn.cancel(false);
      if (posts.remove(this) && begun && !whole) {
        connection.close("A post was cut short.", true);
      }
      pauseInput(paused);
    }
  }
}
