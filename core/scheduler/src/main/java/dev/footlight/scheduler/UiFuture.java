package dev.footlight.scheduler;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A future that refuses to block the UI thread. */
final class UiFuture<T extends @Nullable Object> extends CompletableFuture<T> {
  private final UiThread thread;

  UiFuture(UiThread thread) {
    this.thread = thread;
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    return new UiFuture<>(thread);
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    guard();
    return super.get();
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    guard();
    return super.get(timeout, unit);
  }

  @Override
  public T join() {
    guard();
    return super.join();
  }

  private void guard() {
    if (!isDone()) {
      thread.refuseToWait("Use UiScheduler.whenDone to get the result when it is ready.");
    }
  }
}
