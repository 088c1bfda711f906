package dev.footlight.cli.internal;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.Dataset;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Plays a dataset in a loop. While another member has the stage it waits, and then plays on. */
final class Looper {
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final Visit visit;
  private final Dataset dataset;
  private final Terminal terminal;
  private final Presenter presenter;
  private boolean waiting;

  private Looper(Visit visit, Dataset dataset, Terminal terminal) {
    this.visit = visit;
    this.dataset = dataset;
    this.terminal = terminal;
    presenter = DatasetPresenter.of(visit.rooms, visit.room, dataset, visit.executor, visit.ui);
  }

  /** Returns once the stage is ours. */
  static void start(Visit visit, Dataset dataset, double fps, Terminal terminal) {
    visit.rooms.takeStage(visit.room).join();
    visit.ui.call(() -> new Looper(visit, dataset, terminal).play(fps)).join();
  }

  private Looper play(double fps) {
    presenter.onFailure(this::failed);
    presenter.setSpeed(fps);
    presenter.play();
    return this;
  }

  private void failed(Throwable error) {
    if (!RoomException.is(error, RoomException.Reason.STAGE_TAKEN)) {
      terminal.warn(dataset.name(presenter.index()) + ": " + Failures.describe(error));
    } else if (!waiting) {
      waiting = true;
      terminal.warn("Another presenter took the stage; paused until it is free.");
      tryAgainLater();
    }
  }

  /** Showing is refused until the stage is free, where playing would take it. */
  private void tryAgainLater() {
    visit.ui.delay(
        RETRY,
        () ->
            visit.ui.whenDone(
                CompletableFuture.supplyAsync(() -> dataset.frame(0), visit.executor)
                    .thenCompose(frame -> visit.rooms.show(visit.room, frame)),
                shown -> {
                  waiting = false;
                  presenter.seek(0);
                  presenter.play();
                },
                error -> tryAgainLater()));
  }
}
