package dev.footlight.scheduler;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on the UI thread. Every method may be called from any thread, and every callback runs
 * on the UI thread.
 *
 * <p>Do not implement this: adapt a toolkit with {@link #of} or {@link #builder}.
 */
public interface UiScheduler extends Executor {
  /**
   * Adapts a toolkit. Closing the result shuts the scheduler down.
   *
   * @param toolkit queues work for the toolkit's thread, as {@code Platform::runLater} does
   * @param isUiThread says whether the caller is on that thread
   */
  static UiScope of(Executor toolkit, BooleanSupplier isUiThread) {
    return builder(toolkit, isUiThread).build();
  }

  /** As {@link #of}, with a choice of error handler, time budget and clock. */
  static SchedulerBuilder builder(Executor toolkit, BooleanSupplier isUiThread) {
    return new SchedulerBuilder(toolkit, isUiThread);
  }

  /** A scheduler on a thread of its own, for programs with no toolkit. The thread ends on close. */
  static UiScope onNewThread(String name) {
    PlainThread thread = new PlainThread(name);
    UiScope scheduler = of(thread, thread::isCurrent);
    scheduler.own(thread);
    return scheduler;
  }

  /** Whether the caller is on the UI thread. */
  boolean isUiThread();

  /** Throws {@link IllegalStateException}, naming both threads, unless this is the UI thread. */
  void checkUiThread();

  /** Queues a task. Returns false, and drops it, once this scheduler is closed. */
  default boolean post(Runnable task) {
    return post(Priority.NORMAL, task);
  }

  /** As {@link #post(Runnable)}, at a priority. */
  boolean post(Priority priority, Runnable task);

  /** Runs the task now if this is the UI thread, else posts it. Returns false once closed. */
  boolean runOrPost(Runnable task);

  /** Posts the task, and throws {@link RejectedExecutionException} once closed. */
  @Override
  default void execute(Runnable task) {
    if (!post(task)) {
      throw new RejectedExecutionException("This UI scheduler is closed.");
    }
  }

  /** Posts a call. Its result or failure goes to the future, which closing cancels. */
  <T extends @Nullable Object> CompletableFuture<T> call(Callable<T> task);

  /** A future that throws, where it would hang, if the UI thread waits for it. So do its stages. */
  <T extends @Nullable Object> CompletableFuture<T> newFuture();

  /**
   * Delivers a future's outcome, with the failure unwrapped. Cancelling the result stops the
   * delivery, not the work.
   */
  <T extends @Nullable Object> Cancellable whenDone(
      CompletionStage<T> future, Consumer<? super T> onSuccess, Consumer<Throwable> onFailure);

  /** Runs the task once, after a delay. */
  Cancellable delay(Duration delay, Runnable task);

  /** Runs the task every period. Beats missed while the UI thread was busy are skipped. */
  Cancellable repeat(Duration period, Runnable task);

  /** Many requests, one run: as soon as the UI thread gets to it. */
  Trigger coalesce(Runnable task);

  /** Runs the task once the requests have paused for {@code quiet}. */
  Trigger debounce(Duration quiet, Runnable task);

  /** Runs the task at the first request, then at most once a period. The last request is kept. */
  Trigger throttle(Duration period, Runnable task);

  /** Takes values from any thread and delivers only the newest, as for frames and progress. */
  <T> Consumer<T> latest(Consumer<? super T> receiver);

  /** Takes items from any thread and delivers them in ordered batches that fit the time budget. */
  <T> Channel<T> channel(
      int capacity, Channel.WhenFull whenFull, Consumer<? super List<T>> receiver);

  /** Describes slow work for {@code executor}. Add the callbacks, then call {@link Job#start}. */
  <T extends @Nullable Object> Job<T> background(Executor executor, Job.Work<T> work);

  /** A scheduler for one screen. Closing this one closes it too. */
  UiScope newScope();

  /** The time of day, which is virtual in tests. */
  Instant now();
}
