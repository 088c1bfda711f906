package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.memory.Claim;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One connection's reads that may take long. Each method has a line of its own, so that thumbnails
 * that wait for the presenter hold up neither frames nor pictures.
 */
final class Asides {
  private static final int AT_A_TIME = 8;
  private static final int MOST_WAITING_BYTES = 8 << 20;

  private static final class Line {
    final Queue<CallQueue.Queued> waiting = new ArrayDeque<>();
    int running;
  }

  private record Turn(Claim claim, CompletableFuture<Void> begun) {}

  private final Map<String, Line> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  // A viewer that has stopped reading holds one large image, however many it asked for.
  private final Queue<Turn> largeImages = new ArrayDeque<>();
  private final BooleanSupplier mayStart;
  private final Runnable afterCall;
  private @Nullable Claim withLargeImage;
  private long waitingBytes;

  Asides(BooleanSupplier mayStart, Runnable afterCall) {
    this.mayStart = mayStart;
    this.afterCall = afterCall;
  }

  void add(CallQueue.Queued call) {
    Line line = lines.computeIfAbsent(call.method(), method -> new Line());
    if (waitingBytes > MOST_WAITING_BYTES && !line.waiting.isEmpty()) {
      call.start(
          Optional.of(
              Refusals.tryLater("A connection is limited to 8 MB of reads that wait their turn.")),
          afterCall);
    } else {
      line.waiting.add(call);
      waitingBytes += call.bytes();
    }
  }

  CompletableFuture<?> turnOf(Claim claim) {
    if (claim.equals(withLargeImage) || (largeImages.isEmpty() && isFreeForLargeImage())) {
      withLargeImage = claim;
      return completedFuture(true);
    }
    Turn turn = new Turn(claim, new CompletableFuture<>());
    largeImages.add(turn);
    return turn.begun();
  }

  /** Returns false if nothing can start. */
  boolean startOne() {
    if (!largeImages.isEmpty() && isFreeForLargeImage()) {
      Turn turn = largeImages.remove();
      withLargeImage = turn.claim();
      turn.begun().complete(null);
      return true;
    }
    for (Line line : lines.values()) {
      if (line.running < AT_A_TIME && !line.waiting.isEmpty() && mayStart.getAsBoolean()) {
        start(line);
        return true;
      }
    }
    return false;
  }

  boolean isIdle() {
    return lines.values().stream().allMatch(line -> line.running == 0 && line.waiting.isEmpty());
  }

  /** Drops those that have not started. */
  void clear() {
    for (Line line : lines.values()) {
      line.waiting.forEach(call -> call.claim().close());
      line.waiting.clear();
    }
    waitingBytes = 0;
  }

  private boolean isFreeForLargeImage() {
    return (withLargeImage == null || withLargeImage.isClosed()) && mayStart.getAsBoolean();
  }

  private void start(Line line) {
    CallQueue.Queued call = line.waiting.remove();
    waitingBytes -= call.bytes();
    line.running++;
    call.start(Optional.empty(), () -> finished(line));
  }

  private void finished(Line line) {
    line.running--;
    afterCall.run();
  }
}
