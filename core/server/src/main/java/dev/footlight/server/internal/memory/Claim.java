package dev.footlight.server.internal.memory;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Refusals;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** What one piece of work holds of the {@link ImageBudget}, until it is closed. */
public final class Claim implements AutoCloseable {
  static final CompletableFuture<?> GRANTED = completedFuture(true);

  private final ImageBudget budget;
  private final Function<Claim, CompletableFuture<?>> turn;
  private long held;
  private boolean closed;

  Claim(ImageBudget budget, Function<Claim, CompletableFuture<?>> turn) {
    this.budget = budget;
    this.turn = turn;
  }

  /** Completes once that much more may be allocated, or fails with a refusal. */
  public CompletableFuture<?> take(long bytes) {
    return closed ? failedFuture(withdrawn()) : budget.take(this, bytes);
  }

  /** As {@link #take}, for an image of that size that is to be loaded and then encoded. */
  public CompletableFuture<?> takeImage(long bytes) {
    long withBase64 = bytes + bytes * 4 / 3;
    return bytes <= ImageBudget.SMALL
        ? take(withBase64)
        : turn.apply(this).thenCompose(mine -> take(withBase64));
  }

  /** For work that cannot wait. Returns false if there is no room. */
  public boolean takeNow(long bytes) {
    boolean fits = budget.fits(bytes);
    if (fits) {
      add(bytes);
    }
    return fits;
  }

  /** Counts what is in memory already. */
  public void add(long bytes) {
    if (!closed) {
      held += bytes;
      budget.count(bytes);
    }
  }

  public void giveBack(long bytes) {
    add(-Math.min(bytes, held));
  }

  public long held() {
    return held;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Closes it once the work has ended. */
  public <T> CompletableFuture<T> until(Supplier<CompletableFuture<T>> work) {
    return GRANTED.thenCompose(now -> work.get()).whenComplete((result, error) -> close());
  }

  /** Safe to call again. */
  @Override
  public void close() {
    giveBack(held);
    closed = true;
    if (budget.hasWaiting()) {
      budget.withdraw(this);
    }
  }

  static RoomException withdrawn() {
    return Refusals.tryLater("The server gave this work up.");
  }
}
