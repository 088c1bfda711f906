package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One entry of a room's log: durable, ordered and delivered once. */
public final class Message {
  /** What an entry does. All but {@code TEXT} name their message in {@link #replyTo}. */
  public enum Kind {
    TEXT,
    RESOLVE,
    REOPEN,
    DELETE
  }

  private final Builder values;

  private Message(Builder values) {
    this.values = values;
  }

  /** Starts a message as a server would have stored it. To send one, use {@link Draft}. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds this message. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The room, as the reader knows it. */
  public String room() {
    return values.room;
  }

  /** Its number in the room, from 1, with no gaps. */
  public long seq() {
    return values.seq;
  }

  /** The sender's id for it, by which repeats are dropped. */
  public String id() {
    return values.id;
  }

  /** What it does. */
  public Kind kind() {
    return values.kind;
  }

  /** The member who sent it. */
  public String from() {
    return values.from;
  }

  /** When the server took it. */
  public Instant at() {
    return values.at;
  }

  /** The text, which is never markup. */
  public String text() {
    return values.text;
  }

  /** The {@code seq} of the message that it answers or acts on, or 0. */
  public long replyTo() {
    return values.replyTo;
  }

  /** The place that it is tied to, if any. */
  public Optional<Pin> pin() {
    return Optional.ofNullable(values.pin);
  }

  /** Its picture, if any. */
  public Optional<Picture> picture() {
    return Optional.ofNullable(values.picture);
  }

  /** Whether it was deleted, and so has lost its content. */
  public boolean isDeleted() {
    return values.deleted;
  }

  /** What is left of this message once it is deleted. */
  public Message asDeleted() {
    Builder rest = toBuilder().text("").pin(null).picture(null);
    rest.deleted = true;
    return rest.build();
  }

  private List<Object> identity() {
    return List.of(
        room(),
        seq(),
        id(),
        kind(),
        from(),
        at(),
        text(),
        replyTo(),
        pin(),
        picture(),
        isDeleted());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return Objects.hash(room(), seq());
  }

  @Override
  public String toString() {
    return "Message" + identity();
  }

  /** Builds a {@link Message}. Each method sets the value of the same name. */
  public static final class Builder {
    private String room = "";
    private long seq;
    private String id = "";
    private Kind kind = Kind.TEXT;
    private String from = "";
    private Instant at = Instant.EPOCH;
    private String text = "";
    private long replyTo;
    private @Nullable Pin pin;
    private @Nullable Picture picture;
    private boolean deleted;

    private Builder() {}

    public Builder room(String room) {
      this.room = requireNonNull(room);
      return this;
    }

    public Builder seq(long seq) {
      this.seq = seq;
      return this;
    }

    public Builder id(String id) {
      this.id = requireNonNull(id);
      return this;
    }

    public Builder kind(Kind kind) {
      this.kind = requireNonNull(kind);
      return this;
    }

    public Builder from(String from) {
      this.from = requireNonNull(from);
      return this;
    }

    public Builder at(Instant at) {
      this.at = requireNonNull(at);
      return this;
    }

    public Builder text(String text) {
      this.text = requireNonNull(text);
      return this;
    }

    public Builder replyTo(long replyTo) {
      this.replyTo = replyTo;
      return this;
    }

    public Builder pin(@Nullable Pin pin) {
      this.pin = pin;
      return this;
    }

    public Builder picture(@Nullable Picture picture) {
      this.picture = picture;
      return this;
    }

    public Message build() {
      return new Message(copy());
    }

    private Builder copy() {
      Builder copy =
          new Builder()
              .room(room)
              .seq(seq)
              .id(id)
              .kind(kind)
              .from(from)
              .at(at)
              .text(text)
              .replyTo(replyTo)
              .pin(pin)
              .picture(picture);
      copy.deleted = deleted;
      return copy;
    }
  }
}
