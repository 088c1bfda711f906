package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** What a subscriber wants from a room. */
public final class Interest {
  /** Whether frames are wanted, and how their images travel. A listener always gets the bytes. */
  public enum Frames {
    NONE,
    URL,
    INLINE
  }

  private final OptionalLong after;
  private final Frames frames;
  private final boolean steps;

  private Interest(OptionalLong after, Frames frames, boolean steps) {
    this.steps = steps;
    this.after = after;
    this.frames = requireNonNull(frames);
  }

  /** Messages from now on, and no frames. */
  public static Interest live() {
    return new Interest(OptionalLong.empty(), Frames.NONE, false);
  }

  /** Every message after {@code seq}, then the live ones, and no frames. */
  public static Interest since(long seq) {
    return new Interest(OptionalLong.of(seq), Frames.NONE, false);
  }

  /** The same messages, and the stage's frames. */
  public Interest withFrames(Frames frames) {
    return new Interest(after, frames, steps);
  }

  /**
   * The same, and every source's steps from now on. {@link RoomService#steps} has the earlier ones.
   */
  public Interest withSteps() {
    return new Interest(after, frames, true);
  }

  public OptionalLong after() {
    return after;
  }

  public Frames frames() {
    return frames;
  }

  public boolean wantsSteps() {
    return steps;
  }
}
