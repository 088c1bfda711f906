package dev.footlight.server.internal.http;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import java.util.concurrent.CompletableFuture;

/** A refusal with its HTTP status. */
final class HttpError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  HttpError(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static HttpError of(RoomException refusal) {
    String message = Failures.describe(refusal);
    return new HttpError(
        switch (refusal.reason()) {
          case NOT_INVITED -> 401;
          case NAME_TAKEN, STAGE_TAKEN -> 409;
          case TRY_LATER, OFFLINE -> message.startsWith("The server") ? 503 : 429;
          case REFUSED -> isTooLarge(message) ? 413 : 400;
        },
        message);
  }

  /** For a look-up, where a plain refusal means that the thing is not there. */
  static <T> CompletableFuture<T> orNotFound(CompletableFuture<T> lookUp) {
    return lookUp.exceptionallyCompose(
        error ->
            failedFuture(isNotFound(error) ? new HttpError(404, Failures.describe(error)) : error));
  }

  private static boolean isTooLarge(String refusal) {
    return refusal.startsWith("An image is limited");
  }

  private static boolean isNotFound(Throwable error) {
    return RoomException.is(error, RoomException.Reason.REFUSED)
        && !isTooLarge(Failures.describe(error));
  }
}
