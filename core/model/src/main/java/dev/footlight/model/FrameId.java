package dev.footlight.model;

/** Names a frame. With an empty digest it means whichever version is current. */
public record FrameId(String source, int index, String digest) {
  /** The current version of that frame. */
  public static FrameId of(String source, int index) {
    return new FrameId(source, index, "");
  }

  /** Exactly this version of the frame. */
  public static FrameId of(Frame frame) {
    return new FrameId(frame.source(), frame.index(), frame.digest());
  }

  /** Whether both name the same place in the same source, in any version. */
  public boolean isSameFrame(FrameId other) {
    return index == other.index && source.equals(other.source);
  }
}
