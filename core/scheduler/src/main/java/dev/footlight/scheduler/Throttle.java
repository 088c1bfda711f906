package dev.footlight.scheduler;

import java.time.Duration;

/** Throttling, and with a period of zero, coalescing. */
final class Throttle implements Trigger {
  private final Duration period;
  private final Alarm alarm;
  private final Callback<Runnable> callback;
  private boolean wanted;
  private boolean resting;

  Throttle(Scope scope, Duration period, Runnable task) {
    this.period = Alarm.notNegative(period);
    Alarm own = new Alarm(scope.queue.time);
    alarm = own;
    callback = Callback.in(scope, task, unused -> own.stop());
  }

  @Override
  public void request() {
    synchronized (this) {
      boolean onItsWay = wanted || resting;
      wanted = true;
      if (onItsWay) {
        return;
      }
    }
    callback.post(this::run);
  }

  private void run(Runnable task) {
    synchronized (this) {
      wanted = false;
      resting = !period.isZero();
    }
    if (!period.isZero()) {
      alarm.set(period, this::endRest);
    }
    task.run();
  }

  private void endRest() {
    synchronized (this) {
      resting = false;
      if (!wanted) {
        return;
      }
    }
    callback.post(this::run);
  }

  @Override
  public void cancel() {
    callback.cancel();
  }
}
