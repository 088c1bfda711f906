package dev.footlight.server.internal.http;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

/** Where a request's body goes as it arrives. */
interface Body {
  /**
   * Nothing more is read, and the piece stays valid, until the result completes. {@code toCome} is
   * how much is known to follow.
   */
  CompletableFuture<?> add(ByteBuffer piece, long toCome);

  /** No more will come: it is {@code whole}, or it was cut or refused. Safe to call again. */
  void end(boolean whole);
}
