package dev.footlight.testing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs everything at once, on the caller's thread. A task posted from inside a task runs after it,
 * as on a real UI thread. Timers wait for {@link #advanceBy}.
 */
public final class SynchronousScheduler extends VirtualScheduler {
  /** A scheduler at the start of virtual time. */
  public SynchronousScheduler() {
    super(new Trampoline(), () -> true);
  }

  /** Runs background work at once, too. */
  @Override
  public Executor executor() {
    return Runnable::run;
  }

  @Override
  void settle() {}

  private static final class Trampoline implements Executor {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinished = new AtomicInteger();

    @Override
    public void execute(Runnable wake) {
      waiting.add(wake);
      if (unfinished.getAndIncrement() == 0) {
        do {
          waiting.remove().run();
        } while (unfinished.decrementAndGet() > 0);
      }
    }
  }
}
