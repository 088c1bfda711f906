package dev.footlight.model;

import java.util.List;

/** A pin with its state and replies, and the names that its frame gives to what was pinned. */
public final class PinThread {
  private final Message message;
  private final boolean resolved;
  private final List<Message> replies;
  private final String frameName;
  private final String framePath;
  private final String pointName;
  private final FrameId now;

  private PinThread(
      Message message,
      boolean resolved,
      List<Message> replies,
      String frameName,
      String framePath,
      String pointName,
      FrameId now) {
    this.now = now;
    this.message = message;
    this.resolved = resolved;
    this.replies = List.copyOf(replies);
    this.frameName = frameName;
    this.framePath = framePath;
    this.pointName = pointName;
  }

  /** A thread for a message that has a pin. */
  public static PinThread of(Message message, boolean resolved, List<Message> replies) {
    if (message.pin().isEmpty()) {
      throw new IllegalArgumentException("Message " + message.seq() + " is not a pin.");
    }
    return new PinThread(message, resolved, replies, "", "", "", message.pin().get().frame());
  }

  /** This thread, with the names of its image and point. */
  public PinThread withNames(String frameName, String pointName) {
    return new PinThread(message, resolved, replies, frameName, framePath, pointName, now);
  }

  /** This thread, with its frame's {@linkplain Frame#path() path}. */
  public PinThread withFramePath(String framePath) {
    return new PinThread(message, resolved, replies, frameName, framePath, pointName, now);
  }

  /** This thread, with its image now at that place. */
  public PinThread withFrameNow(FrameId frame) {
    FrameId there = frame.isSameFrame(pin().frame()) ? pin().frame() : frame;
    return new PinThread(message, resolved, replies, frameName, framePath, pointName, there);
  }

  /** Where the pin is shown: its own frame, unless it has followed its image to another source. */
  public FrameId frameNow() {
    return now;
  }

  /** The message that made the pin. */
  public Message message() {
    return message;
  }

  public Pin pin() {
    return message.pin().orElseThrow();
  }

  public boolean isResolved() {
    return resolved;
  }

  /** The replies that have not been deleted, oldest first. */
  public List<Message> replies() {
    return replies;
  }

  /** The name of the pinned image, or empty. */
  public String frameName() {
    return frameName;
  }

  /** The path of the pinned image within its dataset, or empty. */
  public String framePath() {
    return framePath;
  }

  /** The name of the pinned point, or empty. */
  public String pointName() {
    return pointName;
  }
}
