package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.StepRules;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Entry;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** A room's steps: adding them, reading them, and carrying them to another source. */
public final class Reviews {
  // Steps are counted apart from messages, and more are allowed: a key that is held down makes
  // many.
  private static final int STEPS_A_MESSAGE = 5;
  private static final double PARTS_A_STEP = 100;
  private static final int CARRIED_AT_ONCE = 1_000_000;

  private final Context context;
  private final long perSecond;

  Reviews(Context context, int messagesPerSecond) {
    this.context = context;
    perSecond = (long) STEPS_A_MESSAGE * messagesPerSecond;
  }

  /** It is in the log's order by the time this returns. */
  public CompletableFuture<Step> add(Seat seat, Step sent, String follows) {
    StepRules.check(sent);
    Member member = seat.member();
    if (member.steps == null) {
      member.steps = new Bucket((double) perSecond, 10.0 * perSecond);
    }
    checkRate(member.steps);
    member.steps.take(Math.max(1, StepRules.size(sent) / PARTS_A_STEP));
    Step step = sent.madeBy(member.name(), Instant.now().truncatedTo(ChronoUnit.MILLIS));
    return context
        .log()
        .append(new Entry.AddStep(seat.room().key, member.id, step, follows))
        .thenApply(Reviews::stepOf);
  }

  private static Step stepOf(Change change) {
    return change instanceof Change.StepRepeated repeat
        ? repeat.first()
        : ((Change.StepAdded) change).step();
  }

  public CompletableFuture<StepPage> steps(Room room, String source, long after, int limit) {
    return context
        .readers()
        .read(queries -> queries.steps().ofSource(room.key, source, after, limit));
  }

  /**
   * Presenters ask each time that they share, so one that would change nothing stays out of the
   * log.
   */
  public CompletableFuture<Change.Carried> carry(Seat seat, Carry carry) {
    Member member = seat.member();
    if (member.carried == null) {
      member.carried = new Bucket((double) perSecond, CARRIED_AT_ONCE);
    }
    Bucket allowance = member.carried;
    checkRate(allowance);
    String room = seat.room().key;
    Change.Carried nothing = new Change.Carried(room, 0, 0, 0);
    return context
        .log()
        .catchUp()
        .thenCompose(
            current ->
                context
                    .readers()
                    .read(queries -> !current || queries.steps().isNeeded(room, carry)))
        .thenCompose(
            needed ->
                needed
                    ? append(new Entry.CarrySteps(room, carry), allowance)
                    : completedFuture(nothing));
  }

  private CompletableFuture<Change.Carried> append(Entry.CarrySteps entry, Bucket allowance) {
    return context
        .log()
        .append(entry)
        .thenApply(
            change -> {
              Change.Carried carried = (Change.Carried) change;
              allowance.take(
                  carried.steps() + carried.pins() + entry.carry().indices().size() / PARTS_A_STEP);
              return carried;
            });
  }

  private void checkRate(Bucket bucket) {
    if (perSecond > 0 && !bucket.hasRoom()) {
      throw Refusals.tryLater(
          String.format(
              Locale.ROOT, "The rate limit is %,d steps a second from one member.", perSecond));
    }
  }
}
