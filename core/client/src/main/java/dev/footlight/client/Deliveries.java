package dev.footlight.client;

import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.UiScheduler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one ordered way to the UI thread. It says when that thread is too far behind to be given
 * more.
 */
final class Deliveries {
  private static final int MOST_WAITING = 4_096;

  final UiScheduler ui;
  private final AtomicInteger waiting = new AtomicInteger();
  private final AtomicReference<@Nullable Runnable> onRoom = new AtomicReference<>();

  Deliveries(UiScheduler ui) {
    this.ui = ui;
  }

  /** {@code weight} is how many messages the delivery holds. */
  boolean post(int weight, Runnable delivery) {
    waiting.addAndGet(weight);
    return ui.post(
        () -> {
          waiting.addAndGet(-weight);
          releaseIfRoom();
          delivery.run();
        });
  }

  /** The same outcome, on the UI thread. */
  <T extends @Nullable Object> void forward(CompletableFuture<T> from, CompletableFuture<T> to) {
    var unused =
        from.whenComplete(
            (value, error) -> {
              Runnable complete =
                  error == null
                      ? () -> to.complete(value)
                      : () -> to.completeExceptionally(Failures.unwrap(error));
              if (!post(1, complete)) {
                complete.run();
              }
            });
  }

  void whenRoom(Runnable readOn) {
    onRoom.set(readOn);
    releaseIfRoom();
  }

  private void releaseIfRoom() {
    Runnable readOn = waiting.get() < MOST_WAITING ? onRoom.getAndSet(null) : null;
    if (readOn != null) {
      readOn.run();
    }
  }
}
