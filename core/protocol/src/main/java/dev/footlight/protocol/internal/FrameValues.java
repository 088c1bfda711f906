package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.StageState;
import dev.footlight.model.internal.Hashes;
import java.net.URLEncoder;
import java.util.Map;

/** Frames and the stage's state on the wire. */
public final class FrameValues {
  private static final int SOURCE_CHARACTERS = 256;
  private static final int NAME_CHARACTERS = 1024;

  private FrameValues() {}

  public static Map<String, Object> write(Frame frame) {
    return Fields.object(
        "room", Fields.unlessEmpty(frame.room()),
        "source", Fields.unlessEmpty(frame.source()),
        "index", frame.index() < 0 ? null : frame.index(),
        "digest", Fields.unlessEmpty(frame.digest()),
        "count", Fields.unlessZero(frame.count()),
        "name", Fields.unlessEmpty(frame.name()),
        "path", Fields.unlessEmpty(frame.path()),
        "width", Fields.unlessZero(frame.width()),
        "height", Fields.unlessZero(frame.height()),
        "shapes", ShapeValues.write(frame.shapes()),
        "imageType", Fields.unlessEmpty(frame.imageType()),
        "image", frame.image().length == 0 ? null : frame.image(),
        "imageUrl", Fields.unlessEmpty(frame.imageUrl()));
  }

  public static Frame read(Fields from) {
    return Frame.builder()
        .room(from.text("room"))
        .source(from.text("source", SOURCE_CHARACTERS))
        .index(from.index("index", -1))
        .digest(from.text("digest"))
        .count(from.index("count", 0))
        .name(from.text("name", NAME_CHARACTERS))
        .path(path(from))
        .size(from.index("width", 0), from.index("height", 0))
        .shapes(ShapeValues.read(from.objects("shapes")))
        .imageType(from.text("imageType"))
        .image(from.bytes("image"))
        .imageUrl(from.text("imageUrl"))
        .build();
  }

  /** Senders were free to use this key for anything, so what is no path is passed over. */
  private static String path(Fields from) {
    return from.get("path") instanceof String path && path.length() <= NAME_CHARACTERS ? path : "";
  }

  public static FrameId readId(Fields from) {
    Fields.text(from.get("source"), "source");
    return new FrameId(
        from.text("source", SOURCE_CHARACTERS),
        Fields.index(from.get("index"), "index"),
        from.text("digest", 64));
  }

  /** Names one version of a frame. */
  public static String digest(Frame frame) {
    return Hashes.id(MsgPack.write(ShapeValues.write(frame.shapes())), frame.image());
  }

  public static Map<String, Object> write(String room, StageState stage) {
    return Fields.object(
        "room",
        room,
        "presenter",
        Fields.unlessEmpty(stage.presenter()),
        "source",
        Fields.unlessEmpty(stage.source()),
        "count",
        Fields.unlessZero(stage.count()));
  }

  public static StageState readStage(Fields from) {
    return StageState.of(from.text("presenter"), from.text("source"), from.index("count", 0));
  }

  /** A room's name as one segment of a path. */
  public static String roomPath(String room) {
    return "api/rooms/" + URLEncoder.encode(room, UTF_8).replace("+", "%20");
  }

  /** A path whose content never changes, because it holds the digest. Empty with no image. */
  public static String imageUrl(String room, Frame frame) {
    return frame.image().length == 0
        ? ""
        : "/"
            + roomPath(room)
            + "/image/"
            + frame.index()
            + "?source="
            + URLEncoder.encode(frame.source(), UTF_8)
            + "&digest="
            + frame.digest();
  }
}
