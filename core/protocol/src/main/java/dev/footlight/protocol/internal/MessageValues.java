package dev.footlight.protocol.internal;

import dev.footlight.model.Draft;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Page;
import dev.footlight.model.Picture;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Messages, drafts, pins and pictures on the wire. */
public final class MessageValues {
  static final DateTimeFormatter INSTANT =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private MessageValues() {}

  /** The message, in a room of that name: each side of a private room has its own. */
  public static Map<String, Object> write(String room, Message message) {
    return Fields.object(
        "room", room,
        "seq", message.seq(),
        "id", message.id(),
        "kind", message.kind().name().toLowerCase(Locale.ROOT),
        "from", message.from(),
        "at", INSTANT.format(message.at()),
        "text", message.text(),
        "replyTo", Fields.unlessZero(message.replyTo()),
        "pin", message.pin().map(MessageValues::write).orElse(null),
        "picture", message.picture().map(MessageValues::write).orElse(null),
        "deleted", message.isDeleted() ? true : null);
  }

  public static Map<String, Object> write(String room, Page page) {
    return Fields.object("messages", write(room, page.messages()), "more", page.more());
  }

  private static List<?> write(String room, List<Message> messages) {
    return messages.stream().map(message -> write(room, message)).toList();
  }

  public static Map<String, Object> write(String room, PinThread thread) {
    return Fields.object(
        "message", write(room, thread.message()),
        "resolved", thread.isResolved(),
        "replies", write(room, thread.replies()),
        "frameName", Fields.unlessEmpty(thread.frameName()),
        "framePath", Fields.unlessEmpty(thread.framePath()),
        "pointName", Fields.unlessEmpty(thread.pointName()),
        "now", writeNow(thread));
  }

  private static @Nullable Object writeNow(PinThread thread) {
    FrameId now = thread.frameNow();
    return now.isSameFrame(thread.pin().frame())
        ? null
        : Fields.object("source", now.source(), "index", now.index());
  }

  public static Map<String, Object> write(Pin pin) {
    return Fields.object(
        "source", pin.frame().source(),
        "index", pin.frame().index(),
        "digest", Fields.unlessEmpty(pin.frame().digest()),
        "x", pin.spot().x(),
        "y", pin.spot().y(),
        "shape", pin.shape().isPresent() ? pin.shape().getAsInt() : null,
        "point", pin.point().isPresent() ? pin.point().getAsInt() : null,
        "shouldBe", ShapeValues.writePoint(pin.shouldBe()));
  }

  public static Map<String, Object> write(Picture picture) {
    return Fields.object(
        "id",
        picture.id(),
        "imageType",
        picture.imageType(),
        "width",
        picture.width(),
        "height",
        picture.height());
  }

  /** All of a draft but its text: the options of {@code Publish}. */
  public static Map<String, Object> options(Draft draft) {
    return Fields.object(
        "id", draft.id(),
        "replyTo", Fields.unlessZero(draft.replyTo()),
        "pin", draft.pin().map(MessageValues::write).orElse(null),
        "frame", draft.frame().map(FrameValues::write).orElse(null),
        "picture", draft.picture().map(MessageValues::write).orElse(null));
  }

  public static Draft readDraft(String text, Fields options) {
    Draft draft = Draft.of(text).withReplyTo(options.whole("replyTo", 0));
    String id = options.text("id", 128);
    if (!id.isEmpty()) {
      draft = draft.withId(id);
    }
    if (options.has("pin")) {
      draft = draft.withPin(readPin(options.fields("pin")));
    }
    if (options.has("frame")) {
      draft = draft.withFrame(FrameValues.read(options.fields("frame")));
    }
    if (options.has("picture")) {
      draft = draft.withPicture(readPicture(options.fields("picture")));
    }
    return draft;
  }

  public static Message read(Fields from) {
    Message message =
        Message.builder()
            .room(from.text("room"))
            .seq(from.whole("seq", 0))
            .id(from.text("id"))
            .kind(Message.Kind.valueOf(from.text("kind").toUpperCase(Locale.ROOT)))
            .from(from.text("from"))
            .at(Instant.parse(from.text("at")))
            .text(from.text("text"))
            .replyTo(from.whole("replyTo", 0))
            .pin(from.has("pin") ? readPin(from.fields("pin")) : null)
            .picture(from.has("picture") ? readPicture(from.fields("picture")) : null)
            .build();
    return from.flag("deleted") ? message.asDeleted() : message;
  }

  /** A newer server may send a kind of message that cannot be read here. */
  public static boolean isOfKnownKind(Fields message) {
    String kind = message.text("kind");
    return Stream.of(Message.Kind.values()).anyMatch(known -> known.name().equalsIgnoreCase(kind));
  }

  private static List<Message> readKnown(List<Fields> messages) {
    return messages.stream().filter(MessageValues::isOfKnownKind).map(MessageValues::read).toList();
  }

  public static Page readPage(Fields from) {
    return new Page(readKnown(from.objects("messages")), from.flag("more"));
  }

  public static PinThread readThread(Fields from) {
    PinThread thread =
        PinThread.of(
                read(from.fields("message")),
                from.flag("resolved"),
                readKnown(from.objects("replies")))
            .withNames(from.text("frameName"), from.text("pointName"))
            .withFramePath(from.text("framePath"));
    return from.has("now") ? thread.withFrameNow(FrameValues.readId(from.fields("now"))) : thread;
  }

  public static Pin readPin(Fields from) {
    Pin pin =
        Pin.at(
            FrameValues.readId(from),
            new Point(Fields.number(from.get("x"), "x"), Fields.number(from.get("y"), "y")));
    if (from.has("shape")) {
      pin = pin.withShape(from.index("shape", 0));
    }
    if (from.has("point")) {
      pin = pin.withPoint(from.index("point", 0));
    }
    return ShapeValues.readPoint(from, "shouldBe").map(pin::withShouldBe).orElse(pin);
  }

  public static Picture readPicture(Fields from) {
    return new Picture(
        from.text("id", 64),
        from.text("imageType", 64),
        from.index("width", 0),
        from.index("height", 0));
  }
}
