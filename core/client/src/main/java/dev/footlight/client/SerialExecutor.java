package dev.footlight.client;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.TimeSource;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs tasks one at a time and in order on the injected executor, so the client's state needs no
 * locks.
 */
final class SerialExecutor implements Executor {
  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());

  private final Executor executor;
  private final TimeSource time = TimeSource.system();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();

  SerialExecutor(Executor executor) {
    this.executor = executor;
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    if (unfinished.getAndIncrement() == 0) {
      try {
        executor.execute(this::drain);
      } catch (RejectedExecutionException shutDown) {
        // Closing must still work after the program has shut its executor down.
        drain();
      }
    }
  }

  /** Timers do not go through the UI thread, so a frozen window keeps its connection. */
  Cancellable after(Duration delay, Runnable task) {
    return time.wakeAfter(delay, () -> execute(task));
  }

  private void drain() {
    do {
      try {
        tasks.remove().run();
      } catch (RuntimeException | Error e) {
        LOG.log(System.Logger.Level.ERROR, "A task of the room client failed.", e);
      }
    } while (unfinished.decrementAndGet() > 0);
  }
}
