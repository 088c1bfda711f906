package dev.footlight.viewmodel;

import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import java.time.Duration;

/** Whether another member's frames keep coming. No presenter says that it plays or has paused. */
final class Motion {
  /** A little longer than a frame lasts at the slowest speed on offer. */
  private static final Duration SILENCE = Duration.ofMillis(2500);

  private final UiScheduler ui;
  private final Runnable onChange;
  private final LatestWins timer = new LatestWins();
  private boolean hadAFrame;
  private boolean moving;

  Motion(UiScheduler ui, Runnable onChange) {
    this.ui = ui;
    this.onChange = onChange;
  }

  boolean isMoving() {
    return moving;
  }

  /** One frame by itself is a step. */
  void onFrame() {
    moving = hadAFrame;
    hadAFrame = true;
    timer.start(() -> ui.delay(SILENCE, this::onSilence));
    onChange.run();
  }

  private void onSilence() {
    hadAFrame = false;
    moving = false;
    onChange.run();
  }
}
