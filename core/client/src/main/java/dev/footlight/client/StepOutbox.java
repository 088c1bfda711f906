package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.model.Step;
import dev.footlight.model.internal.Rules;
import dev.footlight.model.internal.StepRules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.scheduler.Cancellable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Steps that the server has not confirmed, kept as {@link Outbox} keeps messages. The last move of
 * a point wins, so none may overtake another: each names the one that it follows, and a refusal
 * that will pass sends them all again.
 */
final class StepOutbox implements HubLine.Part {
  private static final int MOST_IN_FLIGHT = 256;
  private static final Duration RETRY = Duration.ofSeconds(1);

  private static final class Unsent {
    final Step step;
    final @Nullable Path file;
    final CompletableFuture<Step> result = new CompletableFuture<>();
    long sentInRound = -1;

    Unsent(Step step, @Nullable Path file) {
      this.step = step;
      this.file = file;
    }
  }

  private final HubLine line;
  private final OutboxFiles files;
  private final String member;
  private final Set<Unsent> unsent = new LinkedHashSet<>();
  private final Map<String, Watched<List<Step>>> watched = new ConcurrentHashMap<>();
  private Cancellable retry = () -> {};
  private long round;
  private boolean paused;
  private boolean workDue;

  StepOutbox(HubLine line, @Nullable Path folder, String member) {
    this.line = line;
    this.member = member;
    files = new OutboxFiles(folder, ".step");
  }

  CompletableFuture<Step> send(String room, Step given) {
    StepRules.check(given);
    Step step = given.madeBy(member, Instant.now()).storedAs(room, 0);
    Optional<RoomException> closed = line.closedBy();
    if (closed.isPresent()) {
      return failedFuture(closed.get());
    }
    CompletableFuture<Step> result = add(step, files.save(StepValues.write(room, step)));
    // At once, so that it keeps its place among this member's other calls.
    sendThoseDue();
    return result;
  }

  /** Sends what an earlier run left. */
  void restore() throws IOException {
    files.restore(saved -> add(StepValues.read(saved), null));
    sendThoseDue();
  }

  /** Completes once those that wait now are stored or refused. */
  CompletableFuture<?> whenSent() {
    return CompletableFuture.allOf(
            unsent.stream().map(waiting -> waiting.result).toArray(CompletableFuture<?>[]::new))
        .exceptionally(refused -> null);
  }

  /** From any thread. */
  Cancellable watch(String room, Consumer<List<Step>> listener) {
    Watched<List<Step>> steps =
        watched.computeIfAbsent(
            Rules.roomKey(room), key -> new Watched<>(line.deliveries, line.serial));
    line.serial.execute(this::tellWatchers);
    return steps.watch(listener, false);
  }

  @Override
  public void onConnected() {
    retry.cancel();
    paused = false;
    round++;
    sendThoseDue();
  }

  @Override
  public void onClosed(RoomException reason) {
    retry.cancel();
    unsent.forEach(waiting -> waiting.result.completeExceptionally(reason));
    unsent.clear();
    changed();
  }

  private CompletableFuture<Step> add(Step step, @Nullable Path file) {
    Unsent waiting = new Unsent(step, file);
    unsent.add(waiting);
    changed();
    return waiting.result;
  }

  /** Many changes in a row cost one pass over the steps. */
  private void changed() {
    if (!workDue) {
      workDue = true;
      line.serial.execute(
          () -> {
            workDue = false;
            tellWatchers();
            sendThoseDue();
          });
    }
  }

  private void tellWatchers() {
    watched.forEach((room, steps) -> steps.set(waitingIn(room)));
  }

  private List<Step> waitingIn(String roomKey) {
    return unsent.stream()
        .map(waiting -> waiting.step)
        .filter(step -> Rules.roomKey(step.room()).equals(roomKey))
        .toList();
  }

  private void sendThoseDue() {
    if (paused || !line.isConnected()) {
      return;
    }
    Map<String, String> lastIds = new HashMap<>();
    for (Unsent waiting : unsent.stream().limit(MOST_IN_FLIGHT).toList()) {
      String follows = lastIds.put(Rules.roomKey(waiting.step.room()), waiting.step.id());
      if (waiting.sentInRound != round) {
        long thisRound = round;
        waiting.sentInRound = thisRound;
        var unused =
            call(waiting.step, follows)
                .whenComplete((stored, error) -> answered(waiting, thisRound, stored, error));
      }
    }
  }

  private CompletableFuture<Step> call(Step step, @Nullable String follows) {
    Map<String, Object> options = Fields.object("id", step.id(), "follows", follows);
    CompletableFuture<Fields> stored;
    if (StepRules.isMark(step)) {
      options.put("checked", step.kind().equals(Step.Kind.CHECKED));
      stored = line.call("Mark", step.room(), step.source(), step.indices(), options);
    } else if (step.kind().equals(Step.Kind.FIX)) {
      stored =
          line.call(
              "Fix",
              step.room(),
              step.source(),
              step.index(),
              StepValues.write(step.moves()),
              options);
    } else {
      stored =
          line.call("Dismiss", step.room(), step.source(), step.index(), step.shape(), options);
    }
    return stored.thenApply(StepValues::read);
  }

  private void answered(Unsent waiting, long sentInRound, Step stored, @Nullable Throwable error) {
    if (error != null && RoomException.is(error, RoomException.Reason.TRY_LATER)) {
      if (Refusals.isServerTrouble(error)) {
        line.setDelayed(this, true);
      }
      pause(sentInRound);
    } else if (error == null || !RoomException.is(error, RoomException.Reason.OFFLINE)) {
      line.setDelayed(this, false);
      unsent.remove(waiting);
      OutboxFiles.delete(waiting.file);
      if (error == null) {
        waiting.result.complete(stored);
      } else {
        waiting.result.completeExceptionally(error);
      }
      changed();
    }
  }

  private void pause(long refusedInRound) {
    if (refusedInRound == round && !paused) {
      paused = true;
      retry = line.serial.after(RETRY, this::onConnected);
    }
  }
}
