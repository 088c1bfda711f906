package dev.footlight.testing;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The time port, moved by the test. */
final class VirtualTime implements TimeSource {
  private static final Instant START = Instant.parse("2030-01-01T09:00:00Z");

  private record Wake(long at, long order, Runnable run) {}

  private final TreeSet<Wake> wakes =
      new TreeSet<>(Comparator.comparingLong(Wake::at).thenComparingLong(Wake::order));
  private long nanos;
  private long made;

  @Override
  public Instant now() {
    return START.plusNanos(nanoTime());
  }

  @Override
  public synchronized long nanoTime() {
    return nanos;
  }

  @Override
  public synchronized Cancellable wakeAfter(Duration delay, Runnable run) {
    Wake wake =
        new Wake(nanos + Math.min(NANOSECONDS.convert(delay), Long.MAX_VALUE - nanos), made++, run);
    wakes.add(wake);
    return () -> {
      synchronized (this) {
        wakes.remove(wake);
      }
    };
  }

  /** Moves to the next wake-up at or before {@code end} and returns it, or else to {@code end}. */
  synchronized @Nullable Runnable moveToward(long end) {
    if (wakes.isEmpty() || wakes.first().at() > end) {
      nanos = Math.max(nanos, end);
      return null;
    }
    Wake next = requireNonNull(wakes.pollFirst());
    nanos = next.at();
    return next.run();
  }

  synchronized int pending() {
    return wakes.size();
  }
}
