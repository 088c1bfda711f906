package dev.footlight.scheduler;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Job}. */
final class JobRun<T extends @Nullable Object> implements Progress, Cancellable {
  record Listeners<T extends @Nullable Object>(
      DoubleConsumer progress,
      Consumer<? super T> success,
      Consumer<Throwable> failure,
      Runnable cancelled) {}

  /** The worker's side, which closing the scope stops without any callback. */
  private static final class Stop {
    private volatile boolean requested;
    private @Nullable Thread worker;

    synchronized void request() {
      requested = true;
      if (worker != null && !worker.equals(Thread.currentThread())) {
        worker.interrupt();
      }
    }

    synchronized boolean enter() {
      worker = requested ? null : Thread.currentThread();
      return !requested;
    }

    /** Our interrupt must not reach the executor's next task. */
    synchronized void leave() {
      worker = null;
      if (requested) {
        Thread.interrupted();
      }
    }
  }

  private final Stop stop = new Stop();
  private final Callback<Listeners<T>> callback;
  private final AtomicBoolean progressPosted = new AtomicBoolean();
  private volatile double fraction;

  private JobRun(Scope scope, Listeners<T> listeners) {
    Stop own = stop;
    callback = Callback.in(scope, listeners, unused -> own.request());
  }

  static <T extends @Nullable Object> Cancellable start(
      Scope scope, Executor executor, Job.Work<T> work, Listeners<T> listeners) {
    JobRun<T> run = new JobRun<>(scope, listeners);
    try {
      executor.execute(() -> run.perform(work));
    } catch (RejectedExecutionException e) {
      run.finish(target -> target.failure().accept(e));
    }
    return run;
  }

  private void perform(Job.Work<T> work) {
    if (!stop.enter()) {
      return;
    }
    Consumer<Listeners<T>> outcome;
    try {
      T value = work.run(this);
      outcome = target -> target.success().accept(value);
    } catch (Throwable error) {
      outcome = target -> target.failure().accept(error);
    } finally {
      stop.leave();
    }
    finish(outcome);
  }

  /** Decided on the UI thread, so that a cancel made there beats a result already on its way. */
  private void finish(Consumer<Listeners<T>> outcome) {
    callback.postLast(
        target -> {
          if (stop.requested) {
            target.cancelled().run();
          } else {
            outcome.accept(target);
          }
        });
  }

  @Override
  public void report(double fraction) {
    this.fraction = fraction;
    if (progressPosted.compareAndSet(false, true)) {
      callback.post(
          target -> {
            progressPosted.set(false);
            if (!stop.requested) {
              target.progress().accept(this.fraction);
            }
          });
    }
  }

  @Override
  public boolean isCancelled() {
    return stop.requested;
  }

  @Override
  public void cancel() {
    stop.request();
    finish(target -> {});
  }
}
