package dev.footlight.model.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScope;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;

/** Plays frames on a room's stage, wherever they come from. For the UI thread. */
public final class PlayLoop implements Presenter {
  /** Where the frames come from. Their work ends with the scope. */
  public interface Frames {
    int count();

    void read(int index, UiScope scope, Consumer<Frame> onRead, Consumer<Throwable> onFailure);

    /** That frame will be wanted next. */
    default void readAhead(int index, UiScope scope) {}
  }

  /** What follows when a frame cannot be read or shown. */
  public enum AfterFailure {
    /**
     * Waits for a line that is down, passes over a bad frame, and pauses only if the stage is lost.
     */
    PLAY_ON,
    PAUSE
  }

  private final RoomService rooms;
  private final String room;
  private final UiScope scope;
  private final Frames frames;
  private final AfterFailure afterFailure;
  private final LatestWins beat = new LatestWins();
  private Runnable onChange = () -> {};
  private Consumer<Throwable> onFailure = error -> {};
  private Duration period = Duration.ofMillis(500);
  private int index;
  private boolean due = true;
  private boolean showing;
  private boolean playing;

  /**
   * It starts at the first frame, at two frames a second, and closes the scope when it is closed.
   */
  public PlayLoop(
      RoomService rooms, String room, UiScope scope, Frames frames, AfterFailure afterFailure) {
    this.rooms = rooms;
    this.room = room;
    this.scope = scope;
    this.frames = frames;
    this.afterFailure = afterFailure;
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
    Objects.checkIndex(index, frames.count());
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

  private void startBeat() {
    beat.start(() -> scope.repeat(period, this::onBeat));
  }

  /**
   * A beat that finds the last frame still on its way is skipped, so no frame of the dataset is.
   */
  private void onBeat() {
    if (!showing) {
      moveTo(due ? index : after(index));
    }
  }

  private int after(int frame) {
    return (frame + 1) % frames.count();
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
    int wanted = index;
    frames.read(wanted, scope, frame -> show(frame, after(wanted)), this::notShown);
  }

  private void show(Frame frame, int next) {
    if (playing) {
      frames.readAhead(next, scope);
    }
    scope.whenDone(rooms.show(room, frame), id -> shown(), this::notShown);
  }

  private void shown() {
    showing = false;
    showIfDue();
  }

  private void notShown(Throwable error) {
    showing = false;
    if (afterFailure == AfterFailure.PAUSE) {
      failed(error);
    } else if (isOffline(error)) {
      due = true;
      scope.delay(Duration.ofMillis(500), this::showIfDue);
    } else {
      failed(error);
      showIfDue();
    }
  }

  private void failed(Throwable error) {
    if (afterFailure == AfterFailure.PAUSE || losesTheStage(error)) {
      pause();
    }
    if (afterFailure == AfterFailure.PAUSE || !isOffline(error)) {
      onFailure.accept(error);
    }
  }

  private static boolean losesTheStage(Throwable error) {
    return RoomException.is(error, RoomException.Reason.STAGE_TAKEN)
        || RoomException.is(error, RoomException.Reason.NOT_INVITED);
  }

  private static boolean isOffline(Throwable error) {
    return RoomException.is(error, RoomException.Reason.OFFLINE);
  }
}
