package dev.footlight.client;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that keep one kind of unconfirmed call across a restart, in the order of their names.
 */
final class OutboxFiles {
  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());

  private final @Nullable Path folder;
  private final String suffix;
  private long lastStamp;

  /** With no folder, nothing is kept. */
  OutboxFiles(@Nullable Path folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  /**
   * Sends what an earlier run left. One that is damaged or refused stays on disk, under another
   * name.
   */
  void restore(Function<Fields, CompletableFuture<?>> send) throws IOException {
    if (folder == null) {
      return;
    }
    try (Stream<Path> files = Files.list(PrivateFiles.createFolder(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).sorted().toList()) {
        restore(file, send);
      }
    }
  }

  private static void restore(Path file, Function<Fields, CompletableFuture<?>> send)
      throws IOException {
    try {
      var unused =
          send.apply(Json.readObject(Files.readAllBytes(file)))
              .whenComplete((stored, error) -> resent(file, error));
    } catch (NoSuchFileException e) {
      // Another program of the same member has just sent it.
    } catch (RoomException | DateTimeException damaged) {
      setAside(file, damaged);
    }
  }

  private static void resent(Path file, @Nullable Throwable error) {
    if (error == null) {
      delete(file);
    } else if (RoomException.is(error, RoomException.Reason.REFUSED)) {
      setAside(file, error);
    } else if (RoomException.is(error, RoomException.Reason.TRY_LATER)) {
      LOG.log(
          System.Logger.Level.WARNING,
          "An unsent message waits for the next start. " + Failures.describe(error));
    }
  }

  /** A full disk here must not stop the call from being sent. */
  @Nullable Path save(Map<String, Object> call) {
    if (folder == null) {
      return null;
    }
    lastStamp = Math.max(lastStamp + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()));
    String name = lastStamp + "-" + ProcessHandle.current().pid() + suffix;
    try {
      return Files.move(
          Files.write(folder.resolve(name + ".tmp"), Json.write(call)), folder.resolve(name));
    } catch (IOException e) {
      LOG.log(
          System.Logger.Level.WARNING,
          "An unsent message or step could not be saved: " + Failures.describe(e));
      return null;
    }
  }

  static void delete(@Nullable Path file) {
    try {
      if (file != null) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // It will be sent again, and the server will drop the repeat.
    }
  }

  private static void setAside(Path file, Throwable reason) {
    try {
      Path kept = Files.move(file, Path.of(file + ".refused"));
      LOG.log(
          System.Logger.Level.WARNING,
          "An unsent message or step was refused, and is kept in "
              + kept
              + ". "
              + Failures.describe(reason));
    } catch (IOException e) {
      // It will be tried again at the next start.
    }
  }
}
