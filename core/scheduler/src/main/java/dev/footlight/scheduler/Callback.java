package dev.footlight.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's callback, held for a scope. Timers and workers refer to this and never to the callback,
 * so cancelling both stops the calls and lets the screen behind it be collected.
 */
final class Callback<T> implements Cancellable {
  private final Scope scope;
  private final PostedFrom origin = new PostedFrom();
  private final AtomicReference<@Nullable T> target;
  private final Consumer<T> onCancel;

  private Callback(Scope scope, T target, Consumer<T> onCancel) {
    this.scope = scope;
    this.target = new AtomicReference<>(requireNonNull(target));
    this.onCancel = onCancel;
  }

  static <T> Callback<T> in(Scope scope, T target) {
    return in(scope, target, unused -> {});
  }

  static <T> Callback<T> in(Scope scope, T target, Consumer<T> onCancel) {
    Callback<T> callback = new Callback<>(scope, target, onCancel);
    scope.adopt(callback);
    return callback;
  }

  boolean isLive() {
    return target.get() != null;
  }

  /** Runs {@code call} on the UI thread, unless this is cancelled by then. */
  void post(Consumer<T> call) {
    scope.enqueue(
        Priority.NORMAL,
        () -> {
          T live = target.get();
          if (live != null) {
            call.accept(live);
          }
        },
        origin);
  }

  /** As {@link #post}, and no call follows it. */
  void postLast(Consumer<T> call) {
    post(
        live -> {
          if (release() != null) {
            call.accept(live);
          }
        });
  }

  @Override
  public void cancel() {
    T live = release();
    if (live != null) {
      onCancel.accept(live);
    }
  }

  private @Nullable T release() {
    scope.forget(this);
    return target.getAndSet(null);
  }
}
