package dev.footlight.scheduler;

import java.time.Duration;
import java.time.Instant;

/** The time port: what time it is, and a wake-up for later. */
public interface TimeSource {
  /** The system's clocks, with one daemon thread that lives only while a wake-up is pending. */
  static TimeSource system() {
    return new SystemTime();
  }

  /** The time of day. */
  Instant now();

  /** A reading that never goes back, for measuring spans. */
  long nanoTime();

  /** Runs {@code wake}, on any thread, once {@code delay} has passed. */
  Cancellable wakeAfter(Duration delay, Runnable wake);
}
