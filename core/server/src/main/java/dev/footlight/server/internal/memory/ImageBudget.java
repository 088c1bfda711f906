package dev.footlight.server.internal.memory;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import io.netty.util.internal.PlatformDependent;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Divides the memory that images may take. What is only kept has fixed parts, and is dropped to fit
 * them. Work shares the largest part: it waits its turn for a while, and is then refused.
 */
public final class ImageBudget {
  /** Up to this size a message goes in or out without asking, so that chat never waits. */
  public static final int SMALL = 512 << 10;

  public static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Logger LOG = LoggerFactory.getLogger(ImageBudget.class);
  private static final long JAM_NANOS = SECONDS.toNanos(2);
  private static final long QUIET_NANOS = SECONDS.toNanos(5);

  private record Wish(Claim claim, long bytes, long since, CompletableFuture<Void> granted) {
    /** Work that has begun, and needs more to finish. */
    boolean isUnderWay() {
      return claim.held() > SMALL;
    }
  }

  public final long forWork;
  public final long forStages;
  public final long forRecentFrames;
  public final long forThumbnails;

  final ScheduledExecutorService loop;

  private final Set<Wish> waiting = new LinkedHashSet<>();
  private long used;
  private boolean turnDue;
  private long ranOutAt = System.nanoTime() - QUIET_NANOS;
  private long loggedAt = ranOutAt;

  /** {@code memory} is all that the server has. */
  public ImageBudget(ScheduledExecutorService loop, long memory) {
    this.loop = loop;
    forWork = memory / 2;
    forStages = memory / 6;
    forRecentFrames = Math.min(256L << 20, memory / 8);
    forThumbnails = Math.min(64L << 20, memory / 32);
  }

  /** The heap, or what Java allows beside it if that is less. */
  public static long ofThisProcess() {
    return Math.min(Runtime.getRuntime().maxMemory(), PlatformDependent.maxDirectMemory());
  }

  public Claim open() {
    return new Claim(this, claim -> Claim.GRANTED);
  }

  /** A claim that waits for {@code turn} before it loads a large image. */
  public Claim open(Function<Claim, CompletableFuture<?>> turn) {
    return new Claim(this, turn);
  }

  /** What work holds now. */
  public long used() {
    return used;
  }

  /** Says so for a while after work was refused. */
  public Optional<String> trouble() {
    return System.nanoTime() - ranOutAt < QUIET_NANOS
        ? Optional.of("The server is short of memory for images.")
        : Optional.empty();
  }

  /** Notes that memory ran out, and gives the refusal. */
  public RoomException ranOut(String what) {
    ranOutAt = System.nanoTime();
    if (ranOutAt - loggedAt >= QUIET_NANOS) {
      loggedAt = ranOutAt;
      LOG.warn(
          "Memory for images ran out: {}. {} of {} MB are in use; JAVA_OPTS=-Xmx... gives more.",
          what,
          used >> 20,
          forWork >> 20);
    }
    return Refusals.tryLater("The server is short of memory for images.");
  }

  /** Costs are estimates, so Java may run out first. Other errors are returned as they are. */
  public Throwable explain(Throwable thrown) {
    Throwable error = Failures.unwrap(thrown);
    return error instanceof OutOfMemoryError
        ? ranOut("Java had none left (" + error.getMessage() + ")")
        : error;
  }

  boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  /** Whether some work has waited for longer than a turn should take. */
  boolean isJammed() {
    return hasWaiting() && System.nanoTime() - waiting.iterator().next().since() > JAM_NANOS;
  }

  boolean fits(long bytes) {
    return used + bytes <= limitFor(bytes);
  }

  void count(long change) {
    used += change;
    if (change < 0 && hasWaiting()) {
      giveTurnsSoon();
    }
  }

  CompletableFuture<?> take(Claim claim, long bytes) {
    if (claim.held() + bytes > limitFor(bytes)) {
      return failedFuture(tooLarge(claim.held() + bytes));
    }
    if (fits(bytes) && (!hasWaiting() || isModest(bytes))) {
      claim.add(bytes);
      return Claim.GRANTED;
    }
    Wish wish = new Wish(claim, bytes, System.nanoTime(), new CompletableFuture<>());
    waiting.add(wish);
    giveTurnsSoon();
    Future<?> timer = loop.schedule(() -> refuse(wish), PATIENCE.toNanos(), NANOSECONDS);
    return wish.granted().whenComplete((granted, error) -> timer.cancel(false));
  }

  void withdraw(Claim claim) {
    for (Wish wish : List.copyOf(waiting)) {
      if (wish.claim().equals(claim) && waiting.remove(wish)) {
        wish.granted().completeExceptionally(Claim.withdrawn());
        giveTurnsSoon();
      }
    }
  }

  /** Large work leaves a little, so that ordinary frames and thumbnails go on beside it. */
  private long limitFor(long bytes) {
    return isModest(bytes) ? forWork : forWork - forWork / 16;
  }

  private boolean isModest(long bytes) {
    return bytes <= forWork / 32;
  }

  private void giveTurnsSoon() {
    if (!turnDue) {
      turnDue = true;
      loop.execute(this::giveTurns);
    }
  }

  /** Each that fits, oldest first. No large work begins while some that has begun is waiting. */
  private void giveTurns() {
    turnDue = false;
    grant(Wish::isUnderWay);
    List<Wish> stuck = waiting.stream().filter(Wish::isUnderWay).toList();
    grant(wish -> stuck.isEmpty() || isModest(wish.bytes()));
    long held = stuck.stream().mapToLong(wish -> wish.claim().held()).sum();
    if (!stuck.isEmpty()
        && stuck.stream().allMatch(wish -> held + wish.bytes() > limitFor(wish.bytes()))) {
      // They wait for each other.
      refuse(stuck.get(stuck.size() - 1));
    }
  }

  private void grant(Predicate<Wish> eligible) {
    for (Wish wish : List.copyOf(waiting)) {
      if (eligible.test(wish) && fits(wish.bytes()) && waiting.remove(wish)) {
        wish.claim().add(wish.bytes());
        wish.granted().complete(null);
      }
    }
  }

  private void refuse(Wish wish) {
    if (waiting.remove(wish)) {
      wish.granted().completeExceptionally(ranOut("work was refused"));
      giveTurnsSoon();
    }
  }

  private RoomException tooLarge(long bytes) {
    return RoomException.refused(
        String.format(
            Locale.ROOT,
            "An image is limited by this server's memory: this needs %,d MB, and there are %,d."
                + " Make it smaller, or ask the host to give Java more.",
            (bytes >> 20) + 1,
            limitFor(bytes) >> 20));
  }
}
