package dev.footlight.scheduler;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one queue of a scheduler: priorities, the time budget and the error handler. */
final class TaskQueue {
  private static final int MOST_TIMES_PASSED_OVER = 128;

  private record Task(Runnable work, PostedFrom origin) {}

  final UiThread thread;
  final TimeSource time;
  final long budgetNanos;
  private final Consumer<Throwable> onError;
  private final List<Queue<Task>> lanes =
      Stream.of(Priority.values())
          .<Queue<Task>>map(priority -> new ConcurrentLinkedQueue<>())
          .toList();
  private final int[] passedOver = new int[lanes.size()];
  private final AtomicBoolean wakeRequested = new AtomicBoolean();

  TaskQueue(UiThread thread, TimeSource time, long budgetNanos, Consumer<Throwable> onError) {
    this.thread = thread;
    this.time = time;
    this.budgetNanos = budgetNanos;
    this.onError = onError;
    try {
      // Learns the UI thread's name, for the message of a failed check.
      if (!thread.isCurrent()) {
        requestWake();
      }
    } catch (IllegalStateException e) {
      // The toolkit has not started yet. The first task will tell.
    }
  }

  @SuppressWarnings("EnumOrdinal") // The lanes are made from the same enum.
  void add(Priority priority, Runnable work, PostedFrom origin) {
    lanes.get(priority.ordinal()).add(new Task(work, origin));
    requestWake();
  }

  void clear() {
    lanes.forEach(Queue::clear);
  }

  void run(Runnable work, PostedFrom origin) {
    try {
      work.run();
    } catch (Throwable error) {
      report(error, origin);
    }
  }

  void report(Throwable error, PostedFrom origin) {
    // One exception object may be thrown again and again.
    if (Stream.of(error.getSuppressed()).noneMatch(PostedFrom.class::isInstance)) {
      error.addSuppressed(origin);
    }
    try {
      onError.accept(error);
    } catch (Throwable handlerFailed) {
      System.getLogger(UiScheduler.class.getName())
          .log(System.Logger.Level.ERROR, "The error handler failed on " + error, handlerFailed);
    }
  }

  private void requestWake() {
    if (!wakeRequested.get() && wakeRequested.compareAndSet(false, true)) {
      try {
        thread.wake(this::drain);
      } catch (RuntimeException e) {
        wakeRequested.set(false);
        throw e;
      }
    }
  }

  /*
   * The flag is cleared before the queue is read, so a task is either seen here or asks for its own
   * wake-up. The next wake-up is requested before a task runs, not after: a task that opens a modal
   * dialog does not return for a long time, and the dialog's event loop must go on draining.
   */
  private void drain() {
    thread.check();
    wakeRequested.set(false);
    long start = time.nanoTime();
    for (Task task = next(); task != null; task = next()) {
      if (hasWork()) {
        requestWake();
      }
      run(task.work(), task.origin());
      if (time.nanoTime() - start >= budgetNanos) {
        return;
      }
    }
  }

  private boolean hasWork() {
    for (Queue<Task> lane : lanes) {
      if (!lane.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Task next() {
    int chosen = -1;
    for (int i = 0; i < lanes.size(); i++) {
      if (!lanes.get(i).isEmpty() && (chosen < 0 || ++passedOver[i] > MOST_TIMES_PASSED_OVER)) {
        chosen = i;
      }
    }
    if (chosen < 0) {
      return null;
    }
    passedOver[chosen] = 0;
    return lanes.get(chosen).poll();
  }
}
