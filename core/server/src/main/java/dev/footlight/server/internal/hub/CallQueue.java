package dev.footlight.server.internal.hub;

import dev.footlight.model.RoomException;
import dev.footlight.server.internal.memory.Claim;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  /**
   * A call that has not ended.
   *
   * @param claim is closed when it ends, or is dropped
   * @param work is given the reason if the call is to be refused unseen
   */
  record Queued(
      String method,
      Order order,
      long bytes,
      Claim claim,
      Function<Optional<RoomException>, CompletableFuture<?>> work) {
    void start(Optional<RoomException> refusal, Runnable then) {
      var unused =
          claim.until(() -> work.apply(refusal)).whenComplete((value, error) -> then.run());
    }
  }

  private static final int MOST_CALLS = 2_048;
  private static final int MOST_BYTES = 4 << 20;

  private final Queue<Queued> waiting = new ArrayDeque<>(2);
  private final BooleanSupplier mayStart;
  private final Runnable afterCall;
  private @Nullable Asides asides;
  private int calls;
  private long bytes;
  private int writing;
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
    return calls == 0 && (asides == null || asides.isIdle());
  }

  void add(Queued call) {
    if (call.order() == Order.AT_ONCE) {
      call.start(Optional.empty(), () -> {});
      return;
    }
    count(call, 1);
    waiting.add(call);
    advance();
  }

  void clear() {
    for (Queued call = waiting.poll(); call != null; call = waiting.poll()) {
      count(call, -1);
      call.claim().close();
    }
    dropReads();
  }

  /** For when nobody is left to answer. */
  void dropReads() {
    if (asides != null) {
      asides.clear();
    }
  }

  /** The turn of a call that is about to load a large image. */
  CompletableFuture<?> turnOf(Claim claim) {
    return asides().turnOf(claim);
  }

  void advance() {
    if (advancing) {
      return;
    }
    advancing = true;
    try {
      boolean moved = true;
      while (moved) {
        moved = (asides != null && asides.startOne()) || startOne();
      }
    } finally {
      advancing = false;
    }
  }

  private boolean startOne() {
    Queued call = waiting.peek();
    if (call == null
        || alone
        || (call.order() != Order.WRITE && writing > 0)
        || !mayStart.getAsBoolean()) {
      return false;
    }
    waiting.remove();
    if (call.order() == Order.ASIDE) {
      count(call, -1);
      asides().add(call);
    } else {
      alone = call.order() == Order.ALONE;
      writing += alone ? 0 : 1;
      call.start(Optional.empty(), () -> finished(call));
    }
    return true;
  }

  private Asides asides() {
    if (asides == null) {
      asides = new Asides(mayStart, this::goOn);
    }
    return asides;
  }

  private void finished(Queued call) {
    count(call, -1);
    writing -= alone ? 0 : 1;
    alone = false;
    goOn();
  }

  private void goOn() {
    advance();
    afterCall.run();
  }

  private void count(Queued call, int change) {
    calls += change;
    bytes += change * call.bytes();
  }
}
