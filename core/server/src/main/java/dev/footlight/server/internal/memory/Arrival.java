package dev.footlight.server.internal.memory;

import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds room for one large input after another, as each comes in. */
public final class Arrival {
  /** Where the input collects. */
  public interface Input {
    /** It may now grow to that size. */
    void reserve(int bytes);

    /** It must be dropped. */
    void refuse(RoomException reason);

    /** Reading may go on, after a wait or a refusal. */
    void proceed();
  }

  private final ImageBudget budget;
  private final int mostBytes;
  private final Input input;
  private @Nullable StallWatch watch;
  private @Nullable Claim claim;
  private int room;
  private int arrived;
  private boolean waiting;

  public Arrival(ImageBudget budget, int mostBytes, Input input) {
    this.budget = budget;
    this.mostBytes = mostBytes;
    this.input = input;
  }

  /** The input has that size now, and at least {@code toCome} more will follow. */
  public void grown(int size, long toCome) {
    if (watch != null) {
      watch.moved(size - arrived);
    }
    arrived = size;
    if (size > Math.max(room, ImageBudget.SMALL) && room < mostBytes && !waiting) {
      // Where its end is not known, it doubles.
      long wanted = toCome > 0 ? Math.max(size + toCome, 2L * room) : 2L * size;
      makeRoom((int) Math.min(wanted, mostBytes));
    }
  }

  /** Nothing more is to be read meanwhile. */
  public boolean isWaiting() {
    return waiting;
  }

  /** The input is whole, or gone. */
  public void end() {
    Claim ended = claim;
    if (ended != null) {
      stopWatching();
      claim = null;
      room = 0;
      waiting = false;
      ended.close();
    }
  }

  private void makeRoom(int bytes) {
    Claim growing = claim == null ? budget.open() : claim;
    claim = growing;
    stopWatching();
    // The bytes as they came, and the image that is taken out of them.
    CompletableFuture<?> taken =
        growing.take(bytes + Math.min(bytes, Limits.IMAGE_BYTES) - growing.held());
    waiting = !taken.isDone();
    var unused =
        taken
            .thenRun(() -> input.reserve(bytes))
            .whenComplete((done, error) -> answered(growing, bytes, error));
  }

  private void answered(Claim asked, int bytes, @Nullable Throwable error) {
    if (asked.isClosed()) {
      return;
    }
    if (error != null) {
      refuse(Refusals.read(Failures.describe(budget.explain(error))));
      return;
    }
    room = bytes;
    watch = new StallWatch(budget, this::refuse);
    watch.start();
    if (waiting) {
      waiting = false;
      input.proceed();
    }
  }

  private void refuse(RoomException reason) {
    end();
    input.refuse(reason);
    input.proceed();
  }

  private void stopWatching() {
    if (watch != null) {
      watch.stop();
      watch = null;
    }
  }
}
