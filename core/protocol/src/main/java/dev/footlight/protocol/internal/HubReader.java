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
  // The start of the next message may come with the end of this one.
  private static final int SLACK = 64 << 10;

  private final Backlog backlog = new Backlog();
  private @Nullable HubFormat format;
  private int searched;
  private int counted;
  private long lastWeight;
  private @Nullable Skipping skipping;

  public void add(ByteBuffer bytes) {
    backlog.add(bytes);
  }

  /** Says how to read what follows the handshake. */
  public void use(HubFormat format) {
    this.format = format;
  }

  /** About how much memory the message last returned takes. */
  public long lastWeight() {
    return lastWeight;
  }

  /** How much has arrived of the next message, once {@link #next} has returned none. */
  public int unfinished() {
    return backlog.size();
  }

  /** How much more of it is known to come. */
  public int missing() {
    return Math.max(0, counted - backlog.size());
  }

  /** Makes room for the next message in one step. */
  public void reserve(int bytes) {
    backlog.reserve(bytes + SLACK);
  }

  /** Drops the next message, now and as it arrives. It is returned as unusable, for that reason. */
  public void refuse(String reason) {
    if (format == HubFormat.MESSAGEPACK) {
      int before = 1;
      while (backlog.at(before - 1) < 0) {
        before++;
      }
      skipping =
          Skipping.counted(
              reason,
              counted,
              MsgPack.callId(backlog.bytes, backlog.start + before, backlog.size() - before));
    } else {
      skipping = Skipping.terminated(reason);
    }
    searched = 0;
    counted = 0;
  }

  /** The next whole message, if there is one. After a {@link RoomException} the stream is lost. */
  public @Nullable HubMessage next() {
    if (skipping != null) {
      HubMessage refused = skipping.next(backlog);
      skipping = refused == null ? skipping : null;
      lastWeight = 0;
      return refused;
    }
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
        counted = i + 1 + (int) length;
        return backlog.size() >= counted ? take(i + 1, (int) length, 0) : null;
      }
    }
    return null;
  }

  /** The bytes stay until they are decoded, so that {@link #refuse} works if memory runs out. */
  private HubMessage take(int before, int length, int after) {
    int from = backlog.start + before;
    Budget budget = new Budget();
    HubMessage message =
        format == null
            ? new HubMessage.Handshake(
                Json.readObject(Arrays.copyOfRange(backlog.bytes, from, from + length)))
            : format.decode(backlog.bytes, from, length, budget);
    backlog.skip(before + length + after);
    counted = 0;
    lastWeight = message instanceof HubMessage.Invocation ? budget.weight() : 0;
    return message;
  }
}
