package dev.footlight.scheduler;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The choices behind {@link UiScheduler#builder}. */
public final class SchedulerBuilder {
  private final Executor toolkit;
  private final BooleanSupplier isUiThread;
  private Duration budget = Duration.ofMillis(4);
  private TimeSource time = TimeSource.system();
  private Consumer<Throwable> onError =
      error -> {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
      };

  SchedulerBuilder(Executor toolkit, BooleanSupplier isUiThread) {
    this.toolkit = requireNonNull(toolkit);
    this.isUiThread = requireNonNull(isUiThread);
  }

  /** How long one wake-up runs tasks before it yields: 4 ms by default. Zero runs one task. */
  public SchedulerBuilder budget(Duration budget) {
    if (budget.isNegative()) {
      throw new IllegalArgumentException("The budget must not be negative: " + budget);
    }
    this.budget = budget;
    return this;
  }

  /** Replaces the system's clocks. */
  public SchedulerBuilder time(TimeSource time) {
    this.time = requireNonNull(time);
    return this;
  }

  /**
   * Receives every error that nobody handled, with the place that posted the work as a suppressed
   * exception. The default is the UI thread's uncaught exception handler.
   */
  public SchedulerBuilder onError(Consumer<Throwable> onError) {
    this.onError = requireNonNull(onError);
    return this;
  }

  /** The scheduler. Closing it shuts it down. */
  public UiScope build() {
    UiThread thread = new UiThread(toolkit, isUiThread);
    return new Scope(new TaskQueue(thread, time, budget.toNanos(), onError), null);
  }
}
