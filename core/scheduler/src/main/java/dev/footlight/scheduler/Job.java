package dev.footlight.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Slow work, described and then started. Exactly one of success, failure and cancellation is
 * delivered, on the UI thread; none is once the scope has closed.
 */
public final class Job<T extends @Nullable Object> {
  /** The part that runs on the executor. */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object> {
    /** Does the work. Cancelling also interrupts its thread. */
    T run(Progress progress) throws Exception;
  }

  private final Scope scope;
  private final Executor executor;
  private final Work<T> work;
  private DoubleConsumer onProgress = fraction -> {};
  private Consumer<? super T> onSuccess = value -> {};
  private @Nullable Consumer<Throwable> onFailure;
  private Runnable onCancelled = () -> {};

  Job(Scope scope, Executor executor, Work<T> work) {
    this.scope = scope;
    this.executor = requireNonNull(executor);
    this.work = requireNonNull(work);
  }

  /** Receives the newest progress, never after the outcome. */
  public Job<T> onProgress(DoubleConsumer onProgress) {
    this.onProgress = requireNonNull(onProgress);
    return this;
  }

  /** Receives the result. */
  public Job<T> onSuccess(Consumer<? super T> onSuccess) {
    this.onSuccess = requireNonNull(onSuccess);
    return this;
  }

  /** Receives what the work threw. Without this it goes to the scheduler's error handler. */
  public Job<T> onFailure(Consumer<Throwable> onFailure) {
    this.onFailure = requireNonNull(onFailure);
    return this;
  }

  /** Runs when the job was cancelled before its result was delivered. */
  public Job<T> onCancelled(Runnable onCancelled) {
    this.onCancelled = requireNonNull(onCancelled);
    return this;
  }

  /** Starts the work. Cancelled on the UI thread, it never succeeds or fails. */
  public Cancellable start() {
    PostedFrom origin = new PostedFrom();
    Consumer<Throwable> failure =
        onFailure != null ? onFailure : error -> scope.queue.report(error, origin);
    return JobRun.start(
        scope,
        executor,
        work,
        new JobRun.Listeners<T>(onProgress, onSuccess, failure, onCancelled));
  }
}
