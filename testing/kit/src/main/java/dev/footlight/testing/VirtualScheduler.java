package dev.footlight.testing;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.Channel;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.Priority;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the kit's schedulers share: the real scheduler's logic, on time that the test moves. */
public abstract sealed class VirtualScheduler implements UiScope
    permits SynchronousScheduler, TestScheduler {
  private final VirtualTime time = new VirtualTime();
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private final UiScope real;

  VirtualScheduler(Executor toolkit, BooleanSupplier isUiThread) {
    // One task a wake-up, so that background work can come between any two.
    real =
        UiScheduler.builder(toolkit, isUiThread)
            .time(time)
            .budget(Duration.ZERO)
            .onError(errors::add)
            .build();
  }

  /** The executor to inject for background work. */
  public abstract Executor executor();

  abstract void settle();

  /** Moves time on, running each timer at its own moment, and all that follows from it. */
  public final void advanceBy(Duration span) {
    if (span.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back: " + span);
    }
    long end = time.nanoTime() + span.toNanos();
    settle();
    for (Runnable wake = time.moveToward(end); wake != null; wake = time.moveToward(end)) {
      wake.run();
      settle();
    }
  }

  /** How many timers are waiting for time to move. */
  public final int pendingTimers() {
    return time.pending();
  }

  /** Returns the errors that nobody handled, and forgets them. For tests that expect some. */
  public final List<Throwable> takeErrors() {
    List<Throwable> taken = new ArrayList<>();
    for (Throwable error = errors.poll(); error != null; error = errors.poll()) {
      taken.add(error);
    }
    return taken;
  }

  final void report(Throwable error) {
    errors.add(error);
  }

  @Override
  public final boolean isUiThread() {
    return real.isUiThread();
  }

  @Override
  public final void checkUiThread() {
    real.checkUiThread();
  }

  @Override
  public final boolean post(Priority priority, Runnable task) {
    return real.post(priority, task);
  }

  @Override
  public final boolean runOrPost(Runnable task) {
    return real.runOrPost(task);
  }

  @Override
  public final <T extends @Nullable Object> CompletableFuture<T> call(Callable<T> task) {
    return real.call(task);
  }

  @Override
  public final <T extends @Nullable Object> CompletableFuture<T> newFuture() {
    return real.newFuture();
  }

  @Override
  public final <T extends @Nullable Object> Cancellable whenDone(
      CompletionStage<T> future, Consumer<? super T> onSuccess, Consumer<Throwable> onFailure) {
    return real.whenDone(future, onSuccess, onFailure);
  }

  @Override
  public final Cancellable delay(Duration delay, Runnable task) {
    return real.delay(delay, task);
  }

  @Override
  public final Cancellable repeat(Duration period, Runnable task) {
    return real.repeat(period, task);
  }

  @Override
  public final Trigger coalesce(Runnable task) {
    return real.coalesce(task);
  }

  @Override
  public final Trigger debounce(Duration quiet, Runnable task) {
    return real.debounce(quiet, task);
  }

  @Override
  public final Trigger throttle(Duration period, Runnable task) {
    return real.throttle(period, task);
  }

  @Override
  public final <T> Consumer<T> latest(Consumer<? super T> receiver) {
    return real.latest(receiver);
  }

  @Override
  public final <T> Channel<T> channel(
      int capacity, Channel.WhenFull whenFull, Consumer<? super List<T>> receiver) {
    return real.channel(capacity, whenFull, receiver);
  }

  @Override
  public final <T extends @Nullable Object> Job<T> background(Executor executor, Job.Work<T> work) {
    return real.background(executor, work);
  }

  @Override
  public final UiScope newScope() {
    return real.newScope();
  }

  @Override
  public final Instant now() {
    return real.now();
  }

  @Override
  public final Cancellable own(Cancellable resource) {
    return real.own(resource);
  }

  @Override
  public final boolean isClosed() {
    return real.isClosed();
  }

  @Override
  public final void close() {
    real.close();
  }
}
