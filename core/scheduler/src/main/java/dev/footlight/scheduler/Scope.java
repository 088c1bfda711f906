package dev.footlight.scheduler;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scheduler that users hold: a view of the one queue, with a lifetime. */
final class Scope implements UiScope, Cancellable {
  final TaskQueue queue;
  private final @Nullable Scope parent;
  private final Set<Cancellable> owned = new LinkedHashSet<>();
  private volatile boolean closed;

  Scope(TaskQueue queue, @Nullable Scope parent) {
    this.queue = queue;
    this.parent = parent;
  }

  @Override
  public boolean isUiThread() {
    return queue.thread.isCurrent();
  }

  @Override
  public void checkUiThread() {
    queue.thread.check();
  }

  @Override
  public boolean post(Priority priority, Runnable task) {
    return enqueue(priority, requireNonNull(task), new PostedFrom());
  }

  boolean enqueue(Priority priority, Runnable task, PostedFrom origin) {
    if (isClosed()) {
      return false;
    }
    queue.add(
        priority,
        () -> {
          if (!isClosed()) {
            task.run();
          }
        },
        origin);
    return true;
  }

  @Override
  public boolean runOrPost(Runnable task) {
    if (isClosed() || !isUiThread()) {
      return post(task);
    }
    queue.run(task, new PostedFrom());
    return true;
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> call(Callable<T> task) {
    CompletableFuture<T> result = newFuture();
    Cancellable ownership = own(() -> result.cancel(false));
    post(
        () -> {
          try {
            if (!result.isDone()) {
              result.complete(task.call());
            }
          } catch (Throwable error) {
            result.completeExceptionally(error);
          } finally {
            ownership.cancel();
          }
        });
    return result;
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> newFuture() {
    return new UiFuture<>(queue.thread);
  }

  @Override
  public <T extends @Nullable Object> Cancellable whenDone(
      CompletionStage<T> future, Consumer<? super T> onSuccess, Consumer<Throwable> onFailure) {
    Callback<BiConsumer<T, @Nullable Throwable>> callback =
        Callback.in(
            this,
            (value, error) -> {
              if (error == null) {
                onSuccess.accept(value);
              } else {
                onFailure.accept(unwrap(error));
              }
            });
    future.whenComplete((value, error) -> callback.postLast(target -> target.accept(value, error)));
    return callback;
  }

  private static Throwable unwrap(Throwable error) {
    Throwable cause = error.getCause();
    return error instanceof CompletionException && cause != null ? cause : error;
  }

  @Override
  public Cancellable delay(Duration delay, Runnable task) {
    return Timer.once(this, delay, task);
  }

  @Override
  public Cancellable repeat(Duration period, Runnable task) {
    return Timer.every(this, period, task);
  }

  @Override
  public Trigger coalesce(Runnable task) {
    return new Throttle(this, Duration.ZERO, task);
  }

  @Override
  public Trigger debounce(Duration quiet, Runnable task) {
    return new Debounce(this, quiet, task);
  }

  @Override
  public Trigger throttle(Duration period, Runnable task) {
    return new Throttle(this, period, task);
  }

  @Override
  public <T> Consumer<T> latest(Consumer<? super T> receiver) {
    AtomicReference<@Nullable T> newest = new AtomicReference<>();
    Trigger delivery =
        coalesce(
            () -> {
              T value = newest.getAndSet(null);
              if (value != null) {
                receiver.accept(value);
              }
            });
    return value -> {
      newest.set(requireNonNull(value));
      delivery.request();
    };
  }

  @Override
  public <T> Channel<T> channel(
      int capacity, Channel.WhenFull whenFull, Consumer<? super List<T>> receiver) {
    return new Channel<>(this, capacity, whenFull, receiver);
  }

  @Override
  public <T extends @Nullable Object> Job<T> background(Executor executor, Job.Work<T> work) {
    return new Job<>(this, executor, work);
  }

  @Override
  public UiScope newScope() {
    Scope child = new Scope(queue, this);
    adopt(child);
    return child;
  }

  @Override
  public Instant now() {
    return queue.time.now();
  }

  @Override
  public Cancellable own(Cancellable resource) {
    return Callback.in(this, resource, Cancellable::cancel);
  }

  void adopt(Cancellable resource) {
    synchronized (owned) {
      if (!closed) {
        owned.add(resource);
        return;
      }
    }
    resource.cancel();
  }

  void forget(Cancellable resource) {
    synchronized (owned) {
      owned.remove(resource);
    }
  }

  @Override
  public boolean isClosed() {
    return closed || (parent != null && parent.isClosed());
  }

  @Override
  public void cancel() {
    close();
  }

  @Override
  public void close() {
    List<Cancellable> resources;
    synchronized (owned) {
      closed = true;
      resources = new ArrayList<>(owned);
      owned.clear();
    }
    Collections.reverse(resources);
    PostedFrom origin = new PostedFrom();
    resources.forEach(resource -> queue.run(resource::cancel, origin));
    if (parent == null) {
      queue.clear();
    } else {
      parent.forget(this);
    }
  }
}
