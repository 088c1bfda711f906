package dev.footlight.protocol.internal;

import dev.footlight.model.RoomException;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Passes over one hub message as it arrives. It keeps the id alone, so that the call gets its
 * refusal.
 */
abstract class Skipping {
  private final String reason;

  private Skipping(String reason) {
    this.reason = reason;
  }

  /** For a message of that many bytes in all. */
  static Skipping counted(String reason, long bytes, @Nullable String id) {
    return new Counted(reason, bytes, id);
  }

  static Skipping terminated(String reason) {
    return new Terminated(reason);
  }

  /** Drops what the backlog has of the message. Returns its stand-in once that was all. */
  final @Nullable HubMessage next(Backlog backlog) {
    return skipToEnd(backlog) ? new HubMessage.Unusable(id(), reason) : null;
  }

  abstract boolean skipToEnd(Backlog backlog);

  abstract @Nullable String id();

  private static final class Counted extends Skipping {
    private final @Nullable String id;
    private long left;

    Counted(String reason, long bytes, @Nullable String id) {
      super(reason);
      this.id = id;
      left = bytes;
    }

    @Override
    boolean skipToEnd(Backlog backlog) {
      int count = (int) Math.min(left, backlog.size());
      backlog.skip(count);
      left -= count;
      return left == 0;
    }

    @Override
    @Nullable String id() {
      return id;
    }
  }

  /**
   * In JSON the id may come last, so the outermost object is kept, with a 0 for all that it nests.
   */
  private static final class Terminated extends Skipping {
    private static final int MOST_KEPT = 4096;

    private final ByteArrayOutputStream outermost = new ByteArrayOutputStream();
    private int depth;
    private boolean inText;
    private boolean escaped;

    Terminated(String reason) {
      super(reason);
    }

    @Override
    boolean skipToEnd(Backlog backlog) {
      int count = 0;
      while (count < backlog.size() && backlog.at(count) != HubFormat.SEPARATOR) {
        pass(backlog.at(count++));
      }
      boolean ended = count < backlog.size();
      backlog.skip(ended ? count + 1 : count);
      return ended;
    }

    private void pass(byte next) {
      boolean opens = !inText && (next == '{' || next == '[');
      if (depth <= 1 && outermost.size() < MOST_KEPT) {
        outermost.write(opens && depth == 1 ? '0' : next);
      }
      if (opens) {
        depth++;
      } else if (!inText && (next == '}' || next == ']')) {
        depth--;
      }
      inText ^= next == '"' && !escaped;
      escaped = next == '\\' && !escaped;
    }

    @Override
    @Nullable String id() {
      try {
        return Fields.unlessEmpty(
            Json.readObject(outermost.toByteArray()).text("invocationId", 256));
      } catch (RoomException none) {
        return null;
      }
    }
  }
}
