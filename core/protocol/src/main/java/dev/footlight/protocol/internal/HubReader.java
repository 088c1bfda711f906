package dev.footlight.protocol.internal;

import dev.footlight.model.RoomException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a byte stream into hub messages, wherever the transport has split or joined it. */
public final class HubReader {
  /** Room for the largest image as base64, with the most points. */
  public static final int MOST_BYTES = 64 << 20;

  public static final String TOO_LARGE =
      "One input is limited to 64 MB, and an image in it to 32 MB.";

  private static final int MOST_HANDSHAKE_BYTES = 4096;

  private final Backlog backlog = new Backlog();
  private @Nullable HubFormat format;
  private int searched;
  private int lastSize;

  public void add(ByteBuffer bytes) {
    backlog.add(bytes);
  }

  /** Says how to read what follows the handshake. */
  public void use(HubFormat format) {
    this.format = format;
  }

  /** The size on the wire of the message last returned. */
  public int lastSize() {
    return lastSize;
  }

  /** The next whole message, if there is one. After a {@link RoomException} the stream is lost. */
  public @Nullable HubMessage next() {
    return format == HubFormat.MESSAGEPACK ? nextCounted() : nextTerminated();
  }

  private @Nullable HubMessage nextTerminated() {
    while (searched < backlog.size() && backlog.at(searched) != HubFormat.SEPARATOR) {
      searched++;
    }
    if (searched > (format == null ? MOST_HANDSHAKE_BYTES : MOST_BYTES)) {
      throw RoomException.refused(format == null ? "The handshake is limited to 4 KB." : TOO_LARGE);
    }
    if (searched == backlog.size()) {
      return null;
    }
    int length = searched;
    searched = 0;
    return take(0, length, 1);
  }

  private @Nullable HubMessage nextCounted() {
    long length = 0;
    for (int i = 0; i < backlog.size(); i++) {
      length |= (backlog.at(i) & 0x7fL) << (7 * i);
      if (length > MOST_BYTES || i == 5) {
        throw RoomException.refused(TOO_LARGE);
      }
      if (backlog.at(i) >= 0) {
        return backlog.size() > i + length ? take(i + 1, (int) length, 0) : null;
      }
    }
    return null;
  }

  private HubMessage take(int before, int length, int after) {
    byte[] bytes = backlog.bytes;
    int from = backlog.start + before;
    lastSize = before + length + after;
    backlog.skip(lastSize);
    return format == null
        ? new HubMessage.Handshake(Json.readObject(Arrays.copyOfRange(bytes, from, from + length)))
        : format.decode(bytes, from, length);
  }
}
