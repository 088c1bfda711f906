package dev.footlight.server.internal.memory;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets a line hold memory for as long as it moves, or for as long as nobody else needs it. */
public final class StallWatch {
  private static final long STALL_NANOS = SECONDS.toNanos(5);
  private static final int LEAST_PROGRESS = 64 << 10;

  private final ImageBudget budget;
  private final Consumer<RoomException> giveUp;
  private @Nullable Future<?> timer;
  private long movedAt;
  private long progress;

  public StallWatch(ImageBudget budget, Consumer<RoomException> giveUp) {
    this.budget = budget;
    this.giveUp = giveUp;
  }

  public void start() {
    if (timer == null) {
      movedAt = System.nanoTime();
      timer = budget.loop.scheduleWithFixedDelay(this::check, 1, 1, SECONDS);
    }
  }

  public void moved(long bytes) {
    progress += bytes;
    if (progress >= LEAST_PROGRESS) {
      progress = 0;
      movedAt = System.nanoTime();
    }
  }

  public void stop() {
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  private void check() {
    if (budget.isJammed() && System.nanoTime() - movedAt > STALL_NANOS) {
      stop();
      giveUp.accept(budget.ranOut("a line that had stalled within an image was given up"));
    }
  }
}
