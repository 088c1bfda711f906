package dev.footlight.testing;

import dev.footlight.model.ConnectionState;
import dev.footlight.model.RoomException;
import dev.footlight.scheduler.UiScheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fake member's line to the server: the order of its calls, and the faults that a test scripts.
 */
final class FakeLine {
  private final UiScheduler ui;
  private final Queue<Runnable> outbox = new ArrayDeque<>();
  private final Queue<String> refusals = new ConcurrentLinkedQueue<>();
  private final Runnable afterCall;
  volatile ConnectionState state = ConnectionState.CONNECTED;
  volatile Duration delay = Duration.ZERO;

  FakeLine(UiScheduler ui, Runnable afterCall) {
    this.ui = ui;
    this.afterCall = afterCall;
  }

  void refuseNext(String reason) {
    refusals.add(reason);
  }

  /** With {@code waits}, a call made while the line is down is kept until it is back. */
  <T extends @Nullable Object> CompletableFuture<T> call(boolean waits, Supplier<T> effect) {
    return call(waits, effect, () -> {});
  }

  /** {@code afterAnswer} runs once the future is complete. */
  <T extends @Nullable Object> CompletableFuture<T> call(
      boolean waits, Supplier<T> effect, Runnable afterAnswer) {
    CompletableFuture<T> result = ui.newFuture();
    var unused = result.whenComplete((value, error) -> ui.post(afterAnswer));
    Duration answerAfter = delay;
    String refusal = refusals.poll();
    ui.post(
        () ->
            attempt(
                waits,
                result,
                answerAfter,
                () -> {
                  if (refusal != null) {
                    throw RoomException.refused(refusal);
                  }
                  return effect.get();
                }));
    return result;
  }

  private <T extends @Nullable Object> void attempt(
      boolean waits, CompletableFuture<T> result, Duration answerAfter, Supplier<T> effect) {
    if (waits && state == ConnectionState.RECONNECTING) {
      outbox.add(() -> attempt(true, result, answerAfter, effect));
      return;
    }
    Runnable answer;
    try {
      if (state != ConnectionState.CONNECTED) {
        throw new RoomException(RoomException.Reason.OFFLINE, "The server is out of reach.");
      }
      T value = effect.get();
      answer = () -> result.complete(value);
    } catch (RoomException refused) {
      answer = () -> result.completeExceptionally(refused);
    }
    afterCall.run();
    if (answerAfter.isZero()) {
      ui.post(answer);
    } else {
      ui.delay(answerAfter, answer);
    }
  }

  void flushOutbox() {
    for (int waiting = outbox.size(); waiting > 0; waiting--) {
      outbox.remove().run();
    }
  }
}
