package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The frame port's stream: magic, two lengths, an XML body and an image. */
public final class RawFrames {
  private static final int MAGIC = 0x0CAB2FAC;
  private static final int HEADER = 12;
  private static final int MOST_BODY_BYTES = 24 << 20;

  private final Backlog backlog = new Backlog();
  private final Consumer<String> onRefused;
  private Frame.@Nullable Builder body;
  private int checked;
  private long dropping;

  /** {@code onRefused} is told of what began like a frame and was not one. */
  public RawFrames(Consumer<String> onRefused) {
    this.onRefused = onRefused;
  }

  public static byte[] write(Frame frame) {
    byte[] head = head(frame);
    return ByteBuffer.allocate(head.length + frame.image().length)
        .put(head)
        .put(frame.image())
        .array();
  }

  /** All that goes before the image. */
  public static byte[] head(Frame frame) {
    byte[] body = RawFrameXml.write(frame);
    return ByteBuffer.allocate(HEADER + body.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(MAGIC)
        .putInt(body.length)
        .putInt(frame.image().length)
        .put(body)
        .array();
  }

  /** How much has arrived of the next frame, once {@link #next} has returned none. */
  public int unfinished() {
    return backlog.size();
  }

  /** How much more of it is to come. */
  public long missing() {
    return backlog.size() > HEADER ? HEADER + number(4) + number(8) - backlog.size() : 0;
  }

  /** Makes room for the next frame in one step, and for the start of another. */
  public void reserve(int bytes) {
    backlog.reserve(bytes + (64 << 10));
  }

  /** Drops the next frame, now and as it arrives. */
  public void drop() {
    dropping = missing();
    backlog.skip(backlog.size());
    body = null;
    checked = 0;
  }

  public void add(ByteBuffer bytes) {
    int dropped = (int) Math.min(dropping, bytes.remaining());
    dropping -= dropped;
    backlog.add(bytes.position(bytes.position() + dropped));
  }

  /** The next whole frame, if there is one. Garbage is passed over up to the next magic. */
  public @Nullable Frame next() {
    for (; backlog.size() > HEADER; backlog.skip(1)) {
      if (number(0) == MAGIC) {
        try {
          return frameHere();
        } catch (RoomException refused) {
          onRefused.accept(Failures.describe(refused));
        }
      }
    }
    return null;
  }

  private @Nullable Frame frameHere() {
    long bodyBytes = number(4);
    long imageBytes = number(8);
    Rules.checkImageBytes(imageBytes);
    if (bodyBytes > MOST_BODY_BYTES) {
      throw RoomException.refused("A frame's XML is limited to 24 MB.");
    }
    if (body == null) {
      checkBodySoFar((int) Math.min(bodyBytes, backlog.size() - HEADER));
      if (backlog.size() < HEADER + bodyBytes) {
        return null;
      }
      body =
          RawFrameXml.read(
              new String(backlog.bytes, backlog.start + HEADER, (int) bodyBytes, UTF_8));
    }
    if (backlog.size() < HEADER + bodyBytes + imageBytes) {
      return null;
    }
    int image = backlog.start + HEADER + (int) bodyBytes;
    Frame frame =
        body.image(Arrays.copyOfRange(backlog.bytes, image, image + (int) imageBytes)).build();
    body = null;
    backlog.skip((int) (HEADER + bodyBytes + imageBytes));
    return frame;
  }

  /**
   * XML cannot hold the magic's last byte, so a false start never waits on the frames behind it.
   */
  private void checkBodySoFar(int bytes) {
    for (; checked < bytes; checked++) {
      if (backlog.at(HEADER + checked) == MAGIC >>> 24) {
        checked = 0;
        throw RoomException.refused("A frame's body is not XML.");
      }
    }
    if (bytes == number(4)) {
      checked = 0;
    }
  }

  private long number(int offset) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(backlog.bytes)
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt(backlog.start + offset));
  }
}
