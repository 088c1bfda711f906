package dev.footlight.protocol.internal;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;

/** A hub error is only text, so the kinds that a client acts on are told by fixed words. */
public final class Refusals {
  private static final String STAGE_TAKEN = "The stage was taken by ";
  private static final String TRY_LATER = " Try again later.";

  private static final String CLUSTER = "The server cannot use its cluster: ";

  private Refusals() {}

  public static RoomException storageFull(long mostBytes) {
    return RoomException.refused(
        "Pictures and pinned frames are limited to "
            + (mostBytes >> 20)
            + " MB on this server; delete some, or ask the host to raise --storage-limit.");
  }

  public static String clusterTrouble(String cause) {
    return CLUSTER + cause + ".";
  }

  /**
   * Whether a message was refused for a cause that is nobody's fault and will pass, so that it
   * should wait.
   */
  public static boolean isClusterTrouble(Throwable error) {
    return Failures.describe(error).startsWith(CLUSTER);
  }

  /** Of a refusal that will pass: whether its cause is the server's state, and not the sender. */
  public static boolean isServerTrouble(Throwable error) {
    return Failures.describe(error).startsWith("The server");
  }

  public static RoomException stageTaken(String presenter) {
    return new RoomException(
        RoomException.Reason.STAGE_TAKEN,
        STAGE_TAKEN + presenter + "; take it back to present again.");
  }

  public static RoomException tryLater(String cause) {
    return new RoomException(RoomException.Reason.TRY_LATER, cause + TRY_LATER);
  }

  public static RoomException read(String error) {
    if (error.startsWith(STAGE_TAKEN)) {
      return new RoomException(RoomException.Reason.STAGE_TAKEN, error);
    }
    return error.endsWith(TRY_LATER)
        ? new RoomException(RoomException.Reason.TRY_LATER, error)
        : RoomException.refused(error);
  }
}
