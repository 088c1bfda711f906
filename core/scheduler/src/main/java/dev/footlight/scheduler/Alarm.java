package dev.footlight.scheduler;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One pending wake-up of the time port, which can be moved or stopped from any thread. */
final class Alarm {
  private final TimeSource time;
  private @Nullable Cancellable pending;

  Alarm(TimeSource time) {
    this.time = time;
  }

  synchronized void set(Duration delay, Runnable wake) {
    stop();
    pending = time.wakeAfter(delay, wake);
  }

  synchronized void stop() {
    if (pending != null) {
      pending.cancel();
      pending = null;
    }
  }

  static Duration notNegative(Duration span) {
    if (span.isNegative()) {
      throw new IllegalArgumentException("A delay must not be negative: " + span);
    }
    return span;
  }
}
