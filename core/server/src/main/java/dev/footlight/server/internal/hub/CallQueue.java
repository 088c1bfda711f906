package dev.footlight.server.internal.hub;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Starts one connection's calls so that they take effect in order, yet share the disk's syncs. */
final class CallQueue {
  /** What a call waits for, and what waits for it. */
  enum Order {
    /** Joins the log's order as it starts, so it need not wait for the writes before it. */
    WRITE,
    /** Waits for all before it, and holds up all behind it. */
    ALONE,
    /** Waits for all before it, but only reads, and may take long: it holds up nothing. */
    ASIDE,
    /** Does not queue, because a call in the queue may be waiting for it. */
    AT_ONCE
  }

  private static final int MOST_CALLS = 2_048;
  private static final int MOST_BYTES = 4 << 20;
  private static final int MOST_ASIDE = 8;

  private record Waiting(Order order, int bytes, Supplier<CompletableFuture<?>> start) {}

  private final Queue<Waiting> waiting = new ArrayDeque<>(2);
  private final BooleanSupplier mayStart;
  private final Runnable afterCall;
  private int calls;
  private long bytes;
  private int writing;
  private int aside;
  private boolean alone;
  private boolean advancing;

  CallQueue(BooleanSupplier mayStart, Runnable afterCall) {
    this.mayStart = mayStart;
    this.afterCall = afterCall;
  }

  /** One call is always let in, whatever its size, and so is what follows it. */
  boolean isFull() {
    return calls >= MOST_CALLS || (calls > 1 && bytes >= MOST_BYTES);
  }

  boolean isIdle() {
    return calls == 0;
  }

  void add(Order order, int size, Supplier<CompletableFuture<?>> start) {
    if (order == Order.AT_ONCE) {
      var unused = start.get();
      return;
    }
    calls++;
    bytes += size;
    waiting.add(new Waiting(order, size, start));
    advance();
  }

  void clear() {
    calls -= waiting.size();
    waiting.clear();
  }

  void advance() {
    if (advancing) {
      return;
    }
    advancing = true;
    try {
      while (!waiting.isEmpty() && canStart(waiting.element().order())) {
        Waiting call = waiting.remove();
        count(call.order(), 1);
        call.start().get().whenComplete((value, error) -> finished(call));
      }
    } finally {
      advancing = false;
    }
  }

  private boolean canStart(Order order) {
    return !alone
        && (order == Order.WRITE || writing == 0)
        && (order != Order.ASIDE || aside < MOST_ASIDE)
        && mayStart.getAsBoolean();
  }

  private void finished(Waiting call) {
    calls--;
    bytes -= call.bytes();
    count(call.order(), -1);
    advance();
    afterCall.run();
  }

  private void count(Order order, int change) {
    switch (order) {
      case WRITE -> writing += change;
      case ASIDE -> aside += change;
      default -> alone = change > 0;
    }
  }
}
