package dev.footlight.check.internal;

import dev.footlight.check.internal.shapes.Parallel;
import dev.footlight.scheduler.Progress;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares work between the calling thread and an executor, and says how far it is. */
public final class Workers implements Parallel {
  private static final int STEPS = 200;

  private final Executor executor;
  private final Progress progress;
  private double done;
  private int reported;

  public Workers(Executor executor, Progress progress) {
    this.executor = executor;
    this.progress = progress;
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> task) {
    Batch<T> batch = new Batch<>(count, task);
    try {
      for (int i = 1; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
        executor.execute(batch::work);
      }
    } catch (RejectedExecutionException e) {
      // The calling thread can do it all.
    }
    batch.work();
    return batch.results();
  }

  @Override
  public void checkCancelled() {
    progress.checkCancelled();
  }

  /** Counts that share of the whole check as done. */
  synchronized void advance(double share) {
    done += share;
    int step = Math.min(STEPS - 1, (int) (done * STEPS));
    if (step > reported) {
      reported = step;
      progress.report((double) step / STEPS);
    }
  }

  synchronized void finish() {
    progress.checkCancelled();
    progress.report(1);
  }

  private final class Batch<T> {
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(int count, IntFunction<T> task) {
      this.task = task;
      results = new AtomicReferenceArray<>(count);
    }

    void work() {
      for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkCancelled();
            results.set(i, task.apply(i));
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          ended.release();
        }
      }
    }

    List<T> results() {
      ended.acquireUninterruptibly(results.length());
      if (failure.get() instanceof RuntimeException e) {
        throw e;
      }
      if (failure.get() instanceof Error e) {
        throw e;
      }
      return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }
  }
}
