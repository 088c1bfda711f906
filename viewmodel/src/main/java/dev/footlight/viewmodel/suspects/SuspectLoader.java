package dev.footlight.viewmodel.suspects;

import dev.footlight.model.RoomException;
import dev.footlight.model.StageState;
import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.SourceSteps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Reads all the suspects of the dataset on show from its presenter, who may still be checking. */
final class SuspectLoader {
  /** How far it has come. */
  enum State {
    NO_DATASET,
    CHECKING,
    READY,
    REFUSED
  }

  /** {@code notes} has the check's notes, or the reason for the refusal. */
  record Result(State state, List<Suspect> suspects, List<String> notes) {
    static Result of(State state, String... notes) {
      return new Result(state, List.of(), List.of(notes));
    }
  }

  private static final int PAGE = 1_000;
  private static final Duration FIRST_WAIT = Duration.ofMillis(125);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  private final RoomContext context;
  private final FrameOnShow stage;
  private final ReadOnlyObjectWrapper<Result> result =
      new ReadOnlyObjectWrapper<>(Result.of(State.NO_DATASET));
  private final LatestWins reading = new LatestWins();
  private StageState state = StageState.empty();
  private String source = "";
  private Duration wait = FIRST_WAIT;

  SuspectLoader(RoomContext context, FrameOnShow stage) {
    this.context = context;
    this.stage = stage;
    stage.whenAnotherSource(this::onAnotherSource);
    context.events().whenStage(this::onStage);
    context.events().whenSubscribed(last -> start());
  }

  ReadOnlyObjectProperty<Result> resultProperty() {
    return result.getReadOnlyProperty();
  }

  /** What is listed stays until the new list has come. */
  void start() {
    wait = FIRST_WAIT;
    if (!source.isEmpty()) {
      read(new ArrayList<>());
    }
  }

  private void onAnotherSource() {
    reading.cancel();
    source = stage.review().map(SourceSteps::source).orElse("");
    result.set(Result.of(source.isEmpty() ? State.NO_DATASET : State.CHECKING));
    start();
  }

  /** Whoever has come may have opened the files anew. */
  private void onStage(StageState now) {
    boolean came = !now.presenter().isEmpty() && !now.equals(state);
    state = now;
    if (came && now.source().equals(source)) {
      start();
    }
  }

  private void read(List<Suspect> soFar) {
    var page = context.rooms().suspects(context.room(), source, soFar.size(), PAGE);
    reading.start(() -> context.ui().whenDone(page, read -> add(soFar, read), this::failed));
  }

  private void add(List<Suspect> soFar, SuspectPage page) {
    soFar.addAll(page.suspects());
    if (page.more() && !page.suspects().isEmpty()) {
      read(soFar);
    } else {
      result.set(new Result(State.READY, List.copyOf(soFar), page.notes()));
    }
  }

  private void failed(Throwable error) {
    String reason = Failures.describe(error);
    if (RoomException.is(error, RoomException.Reason.TRY_LATER)) {
      tellUnlessReady(Result.of(State.CHECKING));
      reading.start(() -> context.ui().delay(wait, () -> read(new ArrayList<>())));
      wait = Collections.min(List.of(wait.multipliedBy(2), LONGEST_WAIT));
    } else {
      tellUnlessReady(Result.of(State.REFUSED, reason));
    }
  }

  private void tellUnlessReady(Result news) {
    if (result.get().state() != State.READY) {
      result.set(news);
    }
  }
}
