package dev.footlight.viewmodel.internal;

/** How a feature moves through the frames: with the room while this member leads, else alone. */
public interface Mover {
  void goTo(int index);

  /** Keeps the frame on show from being replaced by the presenter's next. */
  void stay();
}
