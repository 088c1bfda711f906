package dev.footlight.scheduler;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;

final class SystemTime implements TimeSource {
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "footlight-timer");
            thread.setDaemon(true);
            return thread;
          });

  SystemTime() {
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(5, SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  @Override
  public Instant now() {
    return Instant.now();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public Cancellable wakeAfter(Duration delay, Runnable wake) {
    Future<?> pending = timer.schedule(wake, NANOSECONDS.convert(delay), NANOSECONDS);
    return () -> pending.cancel(false);
  }
}
