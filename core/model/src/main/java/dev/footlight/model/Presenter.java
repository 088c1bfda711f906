package dev.footlight.model;

import java.util.function.Consumer;

/** Plays a dataset on a room's stage. For the UI thread. It pauses when it loses the stage. */
public interface Presenter extends AutoCloseable {
  /** Takes the stage and plays on, in a loop. */
  void play();

  /** Stays on the current frame. */
  void pause();

  /** Takes the stage and shows that frame. */
  void seek(int index);

  /** Sets how many frames a second are played. */
  void setSpeed(double framesPerSecond);

  boolean isPlaying();

  /** The frame last asked for. */
  int index();

  /** Sets what runs when playing starts or stops, or the index changes. */
  void onChange(Runnable listener);

  /** Sets what is told when a frame is refused. Playing goes on, unless the stage was lost. */
  void onFailure(Consumer<Throwable> listener);

  /** Stops, and frees the stage. */
  @Override
  void close();
}
