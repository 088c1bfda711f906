package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.Dataset;
import dev.footlight.model.Fix;
import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.StepValues;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Reads a room's steps, and has them follow a dataset that has gained or lost images. */
final class Reviewing implements HubLine.Part {
  /** A dataset that is shared in a room, and the way from each of its earlier sources. */
  private static final class Followed {
    final String room;
    final Dataset dataset;
    List<Carry> carries = List.of();
    final Set<Carry> due = Collections.newSetFromMap(new IdentityHashMap<>());

    Followed(String room, Dataset dataset) {
      this.room = room;
      this.dataset = dataset;
    }
  }

  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());
  private static final Duration RETRY = Duration.ofSeconds(2);
  // An outbox empties in a burst, which is then carried at once.
  private static final Duration GATHERING = Duration.ofMillis(300);

  private final HubLine line;
  private final StepOutbox outbox;
  private final Executor executor;
  private final @Nullable Path dataFolder;
  private final Map<String, Followed> byRoom = new HashMap<>();

  Reviewing(HubLine line, StepOutbox outbox, Executor executor, @Nullable Path dataFolder) {
    this.line = line;
    this.outbox = outbox;
    this.executor = executor;
    this.dataFolder = dataFolder;
  }

  CompletableFuture<StepPage> steps(String room, String source, long after, int limit) {
    return line.call("Steps", room, source, Map.of("after", after, "limit", limit))
        .thenApply(StepValues::readPage);
  }

  CompletableFuture<Integer> carry(String room, Carry carry) {
    return line.call(
            "Carry", room, carry.from(), carry.to(), StepValues.writeIndices(carry.checked()))
        .thenApply(result -> result.index("steps", 0));
  }

  /** Brings the steps and pins of the dataset's earlier sources to its present one. */
  void follow(String room, Dataset dataset) {
    if (dataFolder != null) {
      Followed followed = new Followed(room, dataset);
      byRoom.put(Rules.roomKey(room), followed);
      var unused =
          earlierSources(dataset)
              .thenAccept(
                  carries -> {
                    followed.carries = carries;
                    carryAll(followed, carries);
                  });
    }
  }

  void stopFollowing(String room, Dataset dataset) {
    byRoom.computeIfPresent(
        Rules.roomKey(room), (key, followed) -> dataset.equals(followed.dataset) ? null : followed);
  }

  /** A member whose line was down still sends steps to the source that they were made in. */
  @Override
  public void onEvent(String name, Fields value) {
    Followed followed = name.equals("step") ? byRoom.get(Rules.roomKey(value.text("room"))) : null;
    if (followed != null) {
      followed.carries.stream()
          .filter(carry -> carry.from().equals(value.text("source")))
          .forEach(carry -> carrySoon(followed, carry));
    }
  }

  private void carrySoon(Followed followed, Carry carry) {
    if (followed.due.add(carry)) {
      line.serial.after(
          GATHERING,
          () -> {
            followed.due.remove(carry);
            carryAll(followed, List.of(carry));
          });
    }
  }

  /** This member's own waiting steps go first, for they may be of an earlier source. */
  private CompletableFuture<List<Carry>> earlierSources(Dataset dataset) {
    return CompletableFuture.supplyAsync(
            () -> KnownDatasets.earlierSources(dataFolder, dataset), executor)
        .thenCombineAsync(outbox.whenSent(), (carries, sent) -> carries, line.serial);
  }

  private void carryAll(Followed followed, List<Carry> carries) {
    // Once the dataset is closed, its source may be out of date.
    boolean isShared = followed.equals(byRoom.get(Rules.roomKey(followed.room)));
    if (isShared && !carries.isEmpty() && line.closedBy().isEmpty()) {
      var unused =
          completedFuture(carries.get(0))
              .thenCompose(first -> carry(followed.room, first))
              .whenComplete((steps, error) -> carried(followed, carries, error));
    }
  }

  private void carried(Followed followed, List<Carry> carries, @Nullable Throwable error) {
    if (error != null
        && (RoomException.is(error, RoomException.Reason.OFFLINE)
            || RoomException.is(error, RoomException.Reason.TRY_LATER))) {
      line.serial.after(RETRY, () -> carryAll(followed, carries));
      return;
    }
    if (error != null) {
      LOG.log(
          System.Logger.Level.WARNING,
          "Earlier steps could not follow this dataset: " + Failures.describe(error));
    }
    carryAll(followed, carries.subList(1, carries.size()));
  }

  /**
   * Earlier sources' steps are added here as the server would add them, so the room does not
   * change.
   */
  CompletableFuture<List<Fix>> fixes(String room, Dataset dataset) {
    List<Step> steps = new ArrayList<>();
    return earlierSources(dataset)
        .thenCompose(
            carries ->
                allSteps(room, dataset.source(), steps)
                    .thenCompose(own -> appendAll(room, carries, steps)))
        .thenApply(all -> all.stream().flatMap(step -> step.asFix().stream()).toList());
  }

  private CompletableFuture<List<Step>> appendAll(
      String room, List<Carry> carries, List<Step> steps) {
    if (carries.isEmpty()) {
      return completedFuture(steps);
    }
    Carry first = carries.get(0);
    return allSteps(room, first.from(), new ArrayList<>())
        .thenApply(old -> first.append(old, steps))
        .thenCompose(added -> appendAll(room, carries.subList(1, carries.size()), steps));
  }

  private CompletableFuture<List<Step>> allSteps(String room, String source, List<Step> steps) {
    return steps(room, source, steps.size(), Limits.PAGE_MESSAGES)
        .thenCompose(
            page -> {
              steps.addAll(page.steps());
              return page.more() ? allSteps(room, source, steps) : completedFuture(steps);
            });
  }
}
