package dev.footlight.scheduler;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The toolkit of a program that has none. */
final class PlainThread implements Executor, Cancellable {
  private final ExecutorService loop;
  private volatile @Nullable Thread thread;

  PlainThread(String name) {
    loop =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread made = new Thread(work, name);
              made.setDaemon(true);
              thread = made;
              return made;
            });
  }

  boolean isCurrent() {
    return Thread.currentThread().equals(thread);
  }

  @Override
  public void execute(Runnable work) {
    try {
      loop.execute(work);
    } catch (RejectedExecutionException e) {
      // A post raced with close, which drops all queued tasks anyway.
    }
  }

  @Override
  public void cancel() {
    loop.shutdown();
  }
}
