package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message to be sent. Sending the same draft again is safe: it is stored once. */
public final class Draft {
  private final String id;
  private final String text;
  private final long replyTo;
  private final @Nullable Pin pin;
  private final @Nullable Frame frame;
  private final @Nullable Picture picture;

  private Draft(
      String id,
      String text,
      long replyTo,
      @Nullable Pin pin,
      @Nullable Frame frame,
      @Nullable Picture picture) {
    this.id = requireNonNull(id);
    this.text = requireNonNull(text);
    this.replyTo = replyTo;
    this.pin = pin;
    this.frame = frame;
    this.picture = picture;
  }

  /** A draft with a new id. */
  public static Draft of(String text) {
    return new Draft(UUID.randomUUID().toString(), text, 0, null, null, null);
  }

  /** This draft, under an id of the caller's choice. */
  public Draft withId(String id) {
    return new Draft(id, text, replyTo, pin, frame, picture);
  }

  /** This draft, as an answer to that message. */
  public Draft withReplyTo(long seq) {
    return new Draft(id, text, seq, pin, frame, picture);
  }

  /** This draft, tied to a place. */
  public Draft withPin(Pin pin) {
    return new Draft(id, text, replyTo, requireNonNull(pin), frame, picture);
  }

  /**
   * This draft, with the pinned frame itself, in case neither server nor presenter still has it.
   */
  public Draft withFrame(Frame frame) {
    return new Draft(id, text, replyTo, pin, requireNonNull(frame), picture);
  }

  /** This draft, with a picture from {@link RoomService#addPicture}. */
  public Draft withPicture(Picture picture) {
    return new Draft(id, text, replyTo, pin, frame, requireNonNull(picture));
  }

  public String id() {
    return id;
  }

  public String text() {
    return text;
  }

  /** The {@code seq} that it answers, or 0. */
  public long replyTo() {
    return replyTo;
  }

  public Optional<Pin> pin() {
    return Optional.ofNullable(pin);
  }

  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  public Optional<Picture> picture() {
    return Optional.ofNullable(picture);
  }
}
