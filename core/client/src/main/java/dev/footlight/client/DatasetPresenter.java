package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomService;
import dev.footlight.model.internal.PlayLoop;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Plays a dataset on a room's stage, and answers viewers who browse it. For the UI thread. */
public final class DatasetPresenter implements Presenter {
  private final PlayLoop loop;

  private DatasetPresenter(
      RoomService rooms, String room, Dataset dataset, Executor executor, UiScheduler ui) {
    UiScope scope = ui.newScope();
    scope.own(rooms.share(room, dataset));
    loop =
        new PlayLoop(
            rooms, room, scope, new OwnFrames(dataset, executor), PlayLoop.AfterFailure.PLAY_ON);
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
    loop.play();
  }

  @Override
  public void pause() {
    loop.pause();
  }

  @Override
  public void seek(int index) {
    loop.seek(index);
  }

  @Override
  public void setSpeed(double framesPerSecond) {
    loop.setSpeed(framesPerSecond);
  }

  @Override
  public boolean isPlaying() {
    return loop.isPlaying();
  }

  @Override
  public int index() {
    return loop.index();
  }

  @Override
  public void onChange(Runnable listener) {
    loop.onChange(listener);
  }

  @Override
  public void onFailure(Consumer<Throwable> listener) {
    loop.onFailure(listener);
  }

  @Override
  public void close() {
    loop.close();
  }

  /** A dataset on this computer, read on the executor. */
  private record OwnFrames(Dataset dataset, Executor executor) implements PlayLoop.Frames {
    @Override
    public int count() {
      return dataset.size();
    }

    @Override
    public void read(
        int index, UiScope scope, Consumer<Frame> onRead, Consumer<Throwable> onFailure) {
      scope
          .background(executor, progress -> frameOf(dataset, index))
          .onFailure(onFailure)
          .onSuccess(onRead)
          .start();
    }

    /** The dataset's cache keeps it. A failure will be met again when the frame is due. */
    @Override
    public void readAhead(int index, UiScope scope) {
      scope.background(executor, progress -> dataset.frame(index)).onFailure(error -> {}).start();
    }
  }
}
