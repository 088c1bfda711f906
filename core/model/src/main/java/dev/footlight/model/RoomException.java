package dev.footlight.model;

import dev.footlight.model.internal.Failures;

/** Why a call to a room failed, in a sentence that can be shown as it is. */
public final class RoomException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kind of failure. More may be added. */
  public enum Reason {
    /** The server said no. Asking again will not help. */
    REFUSED,
    /** The server could not be reached. */
    OFFLINE,
    /** The invite or the token is not valid. */
    NOT_INVITED,
    /** Another member has that name. */
    NAME_TAKEN,
    /** Another member has the stage. */
    STAGE_TAKEN,
    /** The server cannot take it now, as past the rate limit or on a full disk, but may later. */
    TRY_LATER
  }

  private final Reason reason;

  /** A failure of that kind. */
  public RoomException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** A plain refusal. */
  public static RoomException refused(String message) {
    return new RoomException(Reason.REFUSED, message);
  }

  /** Whether {@code error} is a failure of that kind, as thrown or as a future has wrapped it. */
  public static boolean is(Throwable error, Reason reason) {
    return Failures.unwrap(error) instanceof RoomException failure && failure.reason == reason;
  }

  public Reason reason() {
    return reason;
  }
}
