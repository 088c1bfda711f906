package dev.footlight.scheduler;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports the UI thread's stack while it is stalled, so that a freeze names its cause. */
public final class Watchdog implements AutoCloseable {
  private final UiScheduler ui;
  private final long limitNanos;
  private final Consumer<String> report;
  private final Thread watcher = new Thread(this::watch, "footlight-watchdog");
  private volatile @Nullable Thread uiThread;

  private Watchdog(UiScheduler ui, Duration limit, Consumer<String> report) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("The limit must be positive: " + limit);
    }
    this.ui = ui;
    this.limitNanos = limit.toNanos();
    this.report = report;
    this.uiThread = ui.isUiThread() ? Thread.currentThread() : null;
  }

  /**
   * Logs a warning through {@link System.Logger} when the UI thread is held for over {@code limit}.
   */
  public static Watchdog start(UiScheduler ui, Duration limit) {
    System.Logger log = System.getLogger(Watchdog.class.getName());
    return start(ui, limit, stall -> log.log(System.Logger.Level.WARNING, stall));
  }

  /** Sends each report to {@code report}, on the watchdog's own thread. */
  public static Watchdog start(UiScheduler ui, Duration limit, Consumer<String> report) {
    Watchdog watchdog = new Watchdog(ui, limit, report);
    watchdog.watcher.setDaemon(true);
    watchdog.watcher.start();
    return watchdog;
  }

  private void watch() {
    Semaphore answered = new Semaphore(0);
    Runnable ping =
        () -> {
          uiThread = Thread.currentThread();
          answered.release();
        };
    try {
      while (ui.post(Priority.HIGH, ping)) {
        long asked = System.nanoTime();
        // The wait doubles, so that one long freeze does not flood the log.
        for (long wait = limitNanos; !answered.tryAcquire(wait, NANOSECONDS); wait *= 2) {
          if (ui instanceof UiScope scope && scope.isClosed()) {
            return;
          }
          report.accept(describe(System.nanoTime() - asked));
        }
        NANOSECONDS.sleep(limitNanos / 4);
      }
    } catch (InterruptedException e) {
      // Closed.
    }
  }

  private String describe(long nanos) {
    Thread thread = uiThread;
    String stalled = " has been stalled for " + NANOSECONDS.toMillis(nanos) + " ms";
    if (thread == null) {
      return "The UI thread" + stalled + ", since before the watchdog first saw it.";
    }
    return Stream.of(thread.getStackTrace())
        .map(place -> "\n\tat " + place)
        .collect(
            Collectors.joining("", "The UI thread \"" + thread.getName() + "\"" + stalled, ""));
  }

  @Override
  public void close() {
    watcher.interrupt();
  }
}
