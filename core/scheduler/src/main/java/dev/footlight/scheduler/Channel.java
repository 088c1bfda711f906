package dev.footlight.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A bounded queue from any thread to the UI thread. Made by {@link UiScheduler#channel}. */
public final class Channel<T> implements Cancellable {
  /** What {@link #send} does when the channel is full. */
  public enum WhenFull {
    /** Blocks the sender until there is room. On the UI thread it throws. */
    WAIT,
    /** Drops the oldest item that has not been delivered. */
    DROP_OLDEST,
    /** Throws {@link IllegalStateException}. */
    FAIL
  }

  private static final int FIRST_BATCH = 256;

  private final TaskQueue queue;
  private final int capacity;
  private final WhenFull whenFull;
  private final ArrayDeque<T> items = new ArrayDeque<>();
  private final Callback<Consumer<? super List<T>>> callback;
  private boolean deliveryPosted;
  private int batchSize = FIRST_BATCH;

  Channel(Scope scope, int capacity, WhenFull whenFull, Consumer<? super List<T>> receiver) {
    if (capacity < 1) {
      throw new IllegalArgumentException("A channel's capacity must be positive: " + capacity);
    }
    this.queue = scope.queue;
    this.capacity = capacity;
    this.whenFull = requireNonNull(whenFull);
    ArrayDeque<T> held = items;
    callback =
        Callback.in(
            scope,
            receiver,
            unused -> {
              synchronized (held) {
                held.clear();
                held.notifyAll();
              }
            });
  }

  /**
   * Adds an item. Returns false if the channel is cancelled, or the sender is interrupted waiting.
   */
  public boolean send(T item) {
    synchronized (items) {
      if (!makeRoom()) {
        return false;
      }
      items.add(item);
      if (deliveryPosted) {
        return true;
      }
      deliveryPosted = true;
    }
    callback.post(this::deliver);
    return true;
  }

  /** Drops what has not been delivered, and frees any sender that waits. */
  @Override
  public void cancel() {
    callback.cancel();
  }

  private boolean makeRoom() {
    while (items.size() >= capacity && callback.isLive()) {
      switch (whenFull) {
        case DROP_OLDEST -> items.poll();
        case FAIL ->
            throw new IllegalStateException(
                "The channel is full: it holds " + capacity + " items.");
        case WAIT -> {
          queue.thread.refuseToWait(
              "Send from a worker, or choose DROP_OLDEST or FAIL for this channel.");
          try {
            items.wait();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
          }
        }
      }
    }
    return callback.isLive();
  }

  private void deliver(Consumer<? super List<T>> receiver) {
    List<T> batch;
    boolean more;
    synchronized (items) {
      int size = Math.min(batchSize, items.size());
      batch = new ArrayList<>(size);
      for (int i = 0; i < size; i++) {
        batch.add(items.remove());
      }
      more = !items.isEmpty();
      deliveryPosted = more;
      items.notifyAll();
    }
    if (more) {
      callback.post(this::deliver);
    }
    if (!batch.isEmpty()) {
      int size = batch.size();
      long start = queue.time.nanoTime();
      receiver.accept(batch);
      fitBatchToBudget(size, queue.time.nanoTime() - start);
    }
  }

  /** A batch cannot be interrupted, so its size follows what the receiver took for the last one. */
  private void fitBatchToBudget(int size, long nanos) {
    // With a budget of a millisecond or less, the cost of a batch itself would dominate.
    double budget = (double) Math.max(queue.budgetNanos, 1_000_000);
    double fits = size * budget / (double) Math.max(nanos, 1);
    batchSize = (int) Math.max(1, Math.min(fits, Math.max(batchSize, 4.0 * size)));
  }
}
