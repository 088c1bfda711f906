package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Plays a dataset on a room's stage, and answers viewers who browse it. For the UI thread. */
public final class DatasetPresenter implements Presenter {
  private final RoomService rooms;
  private final String room;
  private final Dataset dataset;
  private final Executor executor;
  private final UiScope scope;
  private final LatestWins beat = new LatestWins();
  private Runnable onChange = () -> {};
  private Consumer<Throwable> onFailure = error -> {};
  private Duration period = Duration.ofMillis(500);
  private int index;
  private boolean due = true;
  private boolean showing;
  private boolean playing;

  private DatasetPresenter(
      RoomService rooms, String room, Dataset dataset, Executor executor, UiScheduler ui) {
    this.rooms = rooms;
    this.room = room;
    this.dataset = dataset;
    this.executor = executor;
    scope = ui.newScope();
    scope.own(rooms.share(room, dataset));
  }

  /** A presenter at the first frame, at two frames a second. It shows nothing until told to. */
  public static Presenter of(
      RoomService rooms, String room, Dataset dataset, Executor executor, UiScheduler ui) {
    return new DatasetPresenter(rooms, room, dataset, executor, ui);
  }

  static Frame frameOf(Dataset dataset, int index) {
    return dataset.frame(index).toBuilder()
        .source(dataset.source())
        .index(index)
        .count(dataset.size())
        .build();
  }

  @Override
  public void play() {
    playing = true;
    startBeat();
    seek(index);
  }

  @Override
  public void pause() {
    playing = false;
    beat.cancel();
    onChange.run();
  }

  @Override
  public void seek(int index) {
    Objects.checkIndex(index, dataset.size());
    scope.whenDone(rooms.takeStage(room), taken -> {}, this::failed);
    moveTo(index);
  }

  @Override
  public void setSpeed(double framesPerSecond) {
    if (!(framesPerSecond >= 0.001 && framesPerSecond <= 1000)) {
      throw new IllegalArgumentException("The speed must be from 0.001 to 1000 frames a second.");
    }
    period = Duration.ofNanos((long) (1e9 / framesPerSecond));
    if (playing) {
      startBeat();
    }
  }

  @Override
  public boolean isPlaying() {
    return playing;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  @Override
  public void onFailure(Consumer<Throwable> listener) {
    onFailure = listener;
  }

  @Override
  public void close() {
    if (!scope.isClosed()) {
      playing = false;
      scope.close();
      var unused = rooms.leaveStage(room);
    }
  }

  /**
   * A beat that finds the last frame still on its way is skipped, so no frame of the dataset is.
   */
  private void startBeat() {
    beat.start(
        () ->
            scope.repeat(
                period,
                () -> {
                  if (!showing) {
                    moveTo(due ? index : (index + 1) % dataset.size());
                  }
                }));
  }

  private void moveTo(int next) {
    index = next;
    due = true;
    onChange.run();
    showIfDue();
  }

  private void showIfDue() {
    if (showing || !due) {
      return;
    }
    showing = true;
    due = false;
    int shown = index;
    scope
        .background(executor, progress -> frameOf(dataset, shown))
        .onFailure(this::notShown)
        .onSuccess(
            frame -> {
              if (playing) {
                readAhead((shown + 1) % dataset.size());
              }
              scope.whenDone(
                  rooms.show(room, frame),
                  id -> {
                    showing = false;
                    showIfDue();
                  },
                  this::notShown);
            })
        .start();
  }

  /** The dataset's cache keeps it. A failure will be met again when the frame is due. */
  private void readAhead(int next) {
    scope.background(executor, progress -> dataset.frame(next)).onFailure(error -> {}).start();
  }

  private void notShown(Throwable error) {
    showing = false;
    if (RoomException.is(error, RoomException.Reason.OFFLINE)) {
      due = true;
      scope.delay(Duration.ofMillis(500), this::showIfDue);
    } else {
      failed(error);
      showIfDue();
    }
  }

  private void failed(Throwable error) {
    if (RoomException.is(error, RoomException.Reason.STAGE_TAKEN)
        || RoomException.is(error, RoomException.Reason.NOT_INVITED)) {
      pause();
    }
    if (!RoomException.is(error, RoomException.Reason.OFFLINE)) {
      onFailure.accept(error);
    }
  }
}
