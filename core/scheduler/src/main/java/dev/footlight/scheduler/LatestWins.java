package dev.footlight.scheduler;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds one piece of work at a time, so that an old, slow search never overwrites a newer one. For
 * the UI thread.
 */
public final class LatestWins implements Cancellable {
  private @Nullable Cancellable current;

  /** Holds nothing yet. */
  public LatestWins() {}

  /** Cancels the work before, then starts the next, as in {@code latest.start(job::start)}. */
  public void start(Supplier<? extends Cancellable> work) {
    cancel();
    Cancellable starting =
        new Cancellable() {
          @Override
          public void cancel() {}
        };
    current = starting;
    Cancellable started = work.get();
    // Work that finishes at once may already have started its successor.
    if (starting.equals(current)) {
      current = started;
    } else {
      started.cancel();
    }
  }

  /** Cancels the current work. More can be started afterwards. */
  @Override
  public void cancel() {
    Cancellable last = current;
    current = null;
    if (last != null) {
      last.cancel();
    }
  }
}
