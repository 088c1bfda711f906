package dev.footlight.scheduler;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

final class Debounce implements Trigger {
  private final Duration quiet;
  private final Alarm alarm;
  private final Callback<Runnable> callback;
  private final AtomicLong requests = new AtomicLong();

  Debounce(Scope scope, Duration quiet, Runnable task) {
    this.quiet = Alarm.notNegative(quiet);
    Alarm own = new Alarm(scope.queue.time);
    alarm = own;
    callback = Callback.in(scope, task, unused -> own.stop());
  }

  @Override
  public synchronized void request() {
    if (callback.isLive()) {
      long request = requests.incrementAndGet();
      // A newer request may come between the alarm and the UI thread.
      alarm.set(
          quiet,
          () ->
              callback.post(
                  task -> {
                    if (requests.get() == request) {
                      task.run();
                    }
                  }));
    }
  }

  @Override
  public void cancel() {
    callback.cancel();
  }
}
