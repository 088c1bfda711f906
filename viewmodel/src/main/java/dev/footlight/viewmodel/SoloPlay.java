package dev.footlight.viewmodel;

import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.FrameOnShow;
import java.time.Duration;
import java.util.function.DoubleSupplier;

/** Plays a dataset for this member alone, until anything else moves or holds the picture. */
final class SoloPlay {
  private final UiScheduler ui;
  private final FrameOnShow stage;
  private final DoubleSupplier speed;
  private final Runnable onChange;
  private final LatestWins timer = new LatestWins();
  private boolean playing;
  private boolean stepping;

  SoloPlay(UiScheduler ui, FrameOnShow stage, DoubleSupplier speed, Runnable onChange) {
    this.ui = ui;
    this.stage = stage;
    this.speed = speed;
    this.onChange = onChange;
    stage.whenSteered(this::pauseUnlessStepping);
    stage.whenNotBrowsed(this::pause);
  }

  boolean isPlaying() {
    return playing;
  }

  void play() {
    if (stage.mayMove()) {
      stage.stepAway();
      playing = true;
      stepLater();
      onChange.run();
    }
  }

  void pause() {
    if (playing) {
      playing = false;
      timer.cancel();
      onChange.run();
    }
  }

  private void pauseUnlessStepping() {
    if (!stepping) {
      pause();
    }
  }

  private void stepLater() {
    timer.start(() -> ui.delay(Duration.ofNanos((long) (1e9 / speed.getAsDouble())), this::step));
  }

  /** On a slow line it waits for each frame, so that none goes by unseen. */
  private void step() {
    stepLater();
    if (!stage.isFetching()) {
      stepping = true;
      stage.browse((stage.indexProperty().get() + 1) % (stage.lastProperty().get() + 1));
      stepping = false;
    }
  }
}
