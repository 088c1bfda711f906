package dev.footlight.server.internal.rooms;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Cancellable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;

/** The thread that owns all room state, and the workers that keep slow work off it. */
public record Loop(ScheduledExecutorService thread, Executor workers) {
  /** Work on an image. What it throws becomes a refusal. */
  interface Work<T> {
    T run() throws IOException;
  }

  <T> CompletableFuture<T> work(Work<T> work) {
    return CompletableFuture.supplyAsync(
            () -> {
              try {
                return work.run();
              } catch (IOException e) {
                throw RoomException.refused(Failures.describe(e));
              }
            },
            workers)
        .whenCompleteAsync((value, error) -> {}, thread);
  }

  public Cancellable after(Duration delay, Runnable task) {
    Future<?> timer = thread.schedule(task, delay.toNanos(), NANOSECONDS);
    return () -> timer.cancel(false);
  }
}
