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

  private int values;
  private @Nullable String exceeded;

  boolean allows(int depth, boolean opensLevel) {
    if (opensLevel && depth >= Limits.NESTING) {
      exceeded = "Nesting is limited to " + Limits.NESTING + " levels.";
    } else if (++values > MOST_VALUES) {
      exceeded = "One input is limited to 2,500,000 values, and a frame to 100,000 points.";
    }
    return exceeded == null;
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
