package dev.footlight.scheduler;

import java.time.Duration;

/** Delay and repeat. */
final class Timer {
  private final TimeSource time;
  private final Alarm alarm;
  private final Callback<Runnable> callback;

  private Timer(Scope scope, Runnable task) {
    time = scope.queue.time;
    Alarm own = new Alarm(time);
    alarm = own;
    callback = Callback.in(scope, task, unused -> own.stop());
  }

  static Cancellable once(Scope scope, Duration delay, Runnable task) {
    Alarm.notNegative(delay);
    Timer timer = new Timer(scope, task);
    if (timer.callback.isLive()) {
      timer.alarm.set(delay, () -> timer.callback.postLast(Runnable::run));
    }
    return timer.callback;
  }

  static Cancellable every(Scope scope, Duration period, Runnable task) {
    if (period.isNegative() || period.isZero()) {
      throw new IllegalArgumentException("A period must be positive: " + period);
    }
    Timer timer = new Timer(scope, task);
    timer.awaitBeat(timer.time.nanoTime(), period.toNanos());
    return timer.callback;
  }

  /** Beats are counted from the start, so that late ones do not add up to a drift. */
  private void awaitBeat(long start, long period) {
    if (callback.isLive()) {
      long wait = period - (time.nanoTime() - start) % period;
      alarm.set(
          Duration.ofNanos(wait),
          () ->
              callback.post(
                  task -> {
                    awaitBeat(start, period);
                    task.run();
                  }));
    }
  }
}
