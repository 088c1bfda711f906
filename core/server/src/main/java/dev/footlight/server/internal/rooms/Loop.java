package dev.footlight.server.internal.rooms;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The thread that owns all room state, the workers that keep slow work off it, and their memory.
 */
public final class Loop implements AutoCloseable {
  /** Work on an image. What it throws becomes a refusal. */
  interface Work<T> {
    T run() throws IOException;
  }

  private final ScheduledExecutorService thread;
  private final ImageBudget budget;
  // Apart, so that no frame waits for a decoder, and no conversion for thumbnails.
  private final ExecutorService workers = pool("footlight-work");
  private final ExecutorService converters = pool("footlight-convert");
  private final ExecutorService shrinkers = pool("footlight-shrink");

  public Loop(ScheduledExecutorService thread) {
    this.thread = thread;
    budget = new ImageBudget(thread, ImageBudget.ofThisProcess());
  }

  public ScheduledExecutorService thread() {
    return thread;
  }

  public ImageBudget budget() {
    return budget;
  }

  /** For work that decodes no pixels. */
  <T> CompletableFuture<T> work(Work<T> work) {
    return on(workers, work);
  }

  CompletableFuture<byte[]> convert(Claim claim, long memory, Work<byte[]> work) {
    return decode(converters, claim, memory, work);
  }

  CompletableFuture<byte[]> shrink(Claim claim, long memory, Work<byte[]> work) {
    return decode(shrinkers, claim, memory, work);
  }

  public Cancellable after(Duration delay, Runnable task) {
    Future<?> timer = thread.schedule(task, delay.toNanos(), NANOSECONDS);
    return () -> timer.cancel(false);
  }

  @Override
  public void close() {
    List.of(workers, converters, shrinkers).forEach(ExecutorService::shutdownNow);
  }

  /** The claim holds {@code memory} meanwhile, and then the image that was made. */
  private CompletableFuture<byte[]> decode(
      Executor pool, Claim claim, long memory, Work<byte[]> work) {
    BiConsumer<byte[], @Nullable Throwable> settle =
        (image, error) -> claim.add((error == null ? image.length : 0) - memory);
    return claim
        .take(memory)
        .thenCompose(granted -> on(pool, unlessLate(work)).whenComplete(settle));
  }

  private static <T> Work<T> unlessLate(Work<T> work) {
    long deadline = System.nanoTime() + ImageBudget.PATIENCE.toNanos();
    return () -> {
      if (System.nanoTime() - deadline > 0) {
        throw Refusals.tryLater("The server is busy with other images.");
      }
      return work.run();
    };
  }

  private <T> CompletableFuture<T> on(Executor pool, Work<T> work) {
    return CompletableFuture.supplyAsync(() -> run(work), pool)
        .whenCompleteAsync((value, error) -> {}, thread);
  }

  private static <T> T run(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw RoomException.refused(Failures.describe(e));
    }
  }

  private static ExecutorService pool(String name) {
    return Executors.newFixedThreadPool(
        Math.max(2, Runtime.getRuntime().availableProcessors()),
        new DefaultThreadFactory(name, true));
  }
}
