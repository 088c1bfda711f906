package dev.footlight.model.internal;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Turns what was thrown into something to show. */
public final class Failures {
  private Failures() {}

  /** The failure inside a future's wrapping. */
  public static Throwable unwrap(Throwable error) {
    Throwable cause = error.getCause();
    boolean wrapper =
        error instanceof CompletionException
            || error instanceof ExecutionException
            || error instanceof UncheckedIOException;
    return wrapper && cause != null ? unwrap(cause) : error;
  }

  public static String describe(Throwable thrown) {
    Throwable error = unwrap(thrown);
    if (error instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    }
    if (error instanceof AccessDeniedException denied) {
      return "There is no permission to use " + denied.getFile() + ".";
    }
    if (error instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder.";
    }
    String message = error.getMessage();
    return message == null || message.isBlank() ? error.getClass().getSimpleName() : message;
  }
}
