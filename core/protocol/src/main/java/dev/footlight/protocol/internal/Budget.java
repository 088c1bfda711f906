package dev.footlight.protocol.internal;

import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the tree that one input may become. What lies past a bound is skipped, not fatal, so that
 * the id of the call can still be read and the call refused.
 */
final class Budget {
  private static final int MOST_VALUES = 25 * Limits.FRAME_POINTS;

  private static final long MOST_MEMORY = Runtime.getRuntime().maxMemory() / 3;

  private int values;
  private long memory;
  private long imageBytes;
  private @Nullable String exceeded;

  boolean allows(int depth, boolean opensLevel) {
    if (opensLevel && depth >= Limits.NESTING) {
      exceeded = "Nesting is limited to " + Limits.NESTING + " levels.";
    } else if (++values > MOST_VALUES) {
      exceeded = "One input is limited to 2,500,000 values, and a frame to 100,000 points.";
    } else if (memory > MOST_MEMORY) {
      exceeded = "One input is limited to 2,500,000 values, and to fewer by this server's memory.";
    }
    memory += opensLevel ? 64 : 24;
    return exceeded == null;
  }

  /** Counts the field of an object. */
  void field(String name) {
    memory += 112 + name.length();
  }

  /** Counts a text or an image, and returns it. */
  Object kept(Object value) {
    if (value instanceof String text) {
      memory += 24 + 2L * text.length();
    } else {
      imageBytes += value instanceof LongText text ? text.decodedLength() : ((byte[]) value).length;
    }
    return value;
  }

  /** About how much memory the tree takes. */
  long weight() {
    return memory + imageBytes;
  }

  @Nullable String exceeded() {
    return exceeded;
  }

  void check() {
    if (exceeded != null) {
      throw RoomException.refused(exceeded);
    }
  }
}
