package dev.footlight.viewmodel;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Presenter;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScope;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Leads the room through a dataset that is on another member's disk: fetches each frame, and shows
 * it.
 */
final class RelayPresenter implements Presenter {
  private final RoomContext context;
  private final String source;
  private final int count;
  private final UiScope scope;
  private final LatestWins beat = new LatestWins();
  private Runnable onChange = () -> {};
  private Consumer<Throwable> onFailure = error -> {};
  private double speed = 2;
  private int index;
  private boolean playing;
  private boolean busy;

  RelayPresenter(RoomContext context, Frame from) {
    this.context = context;
    source = from.source();
    count = from.count();
    index = from.index();
    scope = context.ui().newScope();
  }

  @Override
  public void play() {
    playing = true;
    setSpeed(speed);
    seek(index);
  }

  @Override
  public void pause() {
    playing = false;
    beat.cancel();
    onChange.run();
  }

  @Override
  public void seek(int wanted) {
    scope.whenDone(context.rooms().takeStage(context.room()), taken -> {}, this::failed);
    relay(wanted);
  }

  @Override
  public void setSpeed(double framesPerSecond) {
    speed = framesPerSecond;
    if (playing) {
      beat.start(
          () ->
              scope.repeat(
                  Duration.ofNanos((long) (1e9 / speed)),
                  () -> {
                    if (!busy) {
                      relay((index + 1) % count);
                    }
                  }));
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
    scope.close();
    var unused = context.rooms().leaveStage(context.room());
  }

  private void relay(int wanted) {
    index = wanted;
    onChange.run();
    if (!busy) {
      busy = true;
      scope.whenDone(
          context.rooms().fetch(context.room(), FrameId.of(source, wanted)),
          frame ->
              scope.whenDone(
                  context.rooms().show(context.room(), frame),
                  shown -> {
                    busy = false;
                    if (index != wanted) {
                      relay(index);
                    }
                  },
                  this::failed),
          this::failed);
    }
  }

  private void failed(Throwable error) {
    busy = false;
    pause();
    onFailure.accept(error);
  }
}
