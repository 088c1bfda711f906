package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.protocol.internal.security.PrivateFiles;
import dev.footlight.scheduler.Cancellable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Messages that the server has not confirmed. Each is a file until it has, and is sent again, under
 * the same id, on every new socket and after a restart.
 */
final class Outbox implements HubLine.Part {
  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());
  private static final String SUFFIX = ".json";

  private record Unsent(
      String room, Draft draft, @Nullable Path file, CompletableFuture<Message> result) {}

  private final HubLine line;
  private final @Nullable Path folder;
  private final Set<Unsent> unsent = new LinkedHashSet<>();
  private long lastStamp;
  // While the cluster is in trouble only the oldest message is tried, so that none overtakes
  // another.
  private boolean delayed;
  private Cancellable retry = () -> {};

  /** With no folder, messages wait in memory alone. */
  Outbox(HubLine line, @Nullable Path folder) {
    this.line = line;
    this.folder = folder;
  }

  CompletableFuture<Message> publish(String room, Draft draft) {
    Rules.checkText(draft.text(), draft.pin().isPresent() || draft.picture().isPresent());
    Optional<RoomException> closed = line.closedBy();
    return closed.isPresent() ? failedFuture(closed.get()) : add(room, draft, save(room, draft));
  }

  /**
   * Sends what an earlier run left. One that the server refuses stays on disk, under another name.
   */
  void restore() throws IOException {
    if (folder == null) {
      return;
    }
    try (Stream<Path> files = Files.list(PrivateFiles.createFolder(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).sorted().toList()) {
        restore(file);
      }
    }
  }

  private void restore(Path file) throws IOException {
    try {
      Fields saved = Json.readObject(Files.readAllBytes(file));
      String room = saved.text("room");
      Draft draft = MessageValues.readDraft(saved.text("text"), saved.fields("options"));
      var unused = add(room, draft, null).whenComplete((message, error) -> resent(file, error));
    } catch (NoSuchFileException e) {
      // Another program of the same member has just sent it.
    } catch (RoomException damaged) {
      setAside(file, damaged);
    }
  }

  private void resent(Path file, @Nullable Throwable error) {
    if (error == null) {
      delete(file);
    } else if (RoomException.is(error, RoomException.Reason.REFUSED)) {
      setAside(file, error);
    }
  }

  @Override
  public void onConnected() {
    delayed = false;
    retry.cancel();
    List.copyOf(unsent).forEach(message -> send(message, false));
  }

  @Override
  public void onClosed(RoomException reason) {
    unsent.forEach(message -> message.result().completeExceptionally(reason));
    unsent.clear();
  }

  private CompletableFuture<Message> add(String room, Draft draft, @Nullable Path file) {
    Unsent message = new Unsent(room, draft, file, new CompletableFuture<>());
    unsent.add(message);
    if (line.isConnected() && !delayed) {
      send(message, false);
    }
    return message.result();
  }

  private void delay() {
    delayed = true;
    line.state.set(ConnectionState.DELAYED);
    retry.cancel();
    retry =
        line.serial.after(
            Duration.ofSeconds(1),
            () -> unsent.stream().findFirst().ifPresent(oldest -> send(oldest, true)));
  }

  private void send(Unsent message, boolean isRetry) {
    var unused =
        line.call(
                "Publish",
                message.room(),
                message.draft().text(),
                MessageValues.options(message.draft()))
            .whenComplete(
                (stored, error) -> {
                  if (error != null && RoomException.is(error, RoomException.Reason.OFFLINE)) {
                    return;
                  }
                  if (error != null && Refusals.isClusterTrouble(error)) {
                    delay();
                    return;
                  }
                  unsent.remove(message);
                  if (delayed && (isRetry || unsent.isEmpty())) {
                    line.state.set(ConnectionState.CONNECTED);
                    onConnected();
                  }
                  if (message.file() != null) {
                    delete(message.file());
                  }
                  if (error == null) {
                    message.result().complete(MessageValues.read(stored));
                  } else {
                    message.result().completeExceptionally(error);
                  }
                });
  }

  /** A full disk here must not stop the message from being sent. */
  private @Nullable Path save(String room, Draft draft) {
    if (folder == null) {
      return null;
    }
    lastStamp = Math.max(lastStamp + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()));
    String name = lastStamp + "-" + ProcessHandle.current().pid();
    try {
      Path part =
          Files.write(
              folder.resolve(name + ".tmp"),
              Json.write(
                  Fields.object(
                      "room",
                      room,
                      "text",
                      draft.text(),
                      "options",
                      MessageValues.options(draft))));
      return Files.move(part, folder.resolve(name + SUFFIX));
    } catch (IOException e) {
      LOG.log(
          System.Logger.Level.WARNING,
          "An unsent message could not be saved: " + Failures.describe(e));
      return null;
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // It will be sent again, and the server will drop the repeat.
    }
  }

  private static void setAside(Path file, Throwable reason) {
    try {
      Path kept = Files.move(file, Path.of(file + ".refused"));
      LOG.log(
          System.Logger.Level.WARNING,
          "An unsent message was refused, and is kept in "
              + kept
              + ". "
              + Failures.describe(reason));
    } catch (IOException e) {
      // It will be tried again at the next start.
    }
  }
}
