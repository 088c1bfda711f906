package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Messages that the server has not confirmed. Each is a file until it has, and is sent again, under
 * the same id, on every new socket and after a restart.
 */
final class Outbox implements HubLine.Part {

  private record Unsent(
      String room,
      Draft draft,
      @Nullable Path file,
      boolean restored,
      CompletableFuture<Message> result) {
    /**
     * Nobody could send an earlier run's message again by hand, so it waits out any refusal that
     * will pass. Not so a pin: with no room for its frame, it would hold up all text.
     */
    boolean waitsOut(Throwable refusal) {
      return Refusals.isClusterTrouble(refusal)
          || (restored
              && draft.pin().isEmpty()
              && RoomException.is(refusal, RoomException.Reason.TRY_LATER));
    }
  }

  private final HubLine line;
  private final OutboxFiles files;
  private final Set<Unsent> unsent = new LinkedHashSet<>();

  // While the server is in trouble only the oldest message is tried, so that none overtakes
  // another.
  private boolean delayed;
  private Cancellable retry = () -> {};

  /** With no folder, messages wait in memory alone. */
  Outbox(HubLine line, @Nullable Path folder) {
    this.line = line;
    files = new OutboxFiles(folder, ".json");
  }

  CompletableFuture<Message> publish(String room, Draft draft) {
    Rules.checkText(draft.text(), draft.pin().isPresent() || draft.picture().isPresent());
    Optional<RoomException> closed = line.closedBy();
    return closed.isPresent()
        ? failedFuture(closed.get())
        : add(room, draft, save(room, draft), false);
  }

  /** Sends what an earlier run left. */
  void restore() throws IOException {
    files.restore(
        saved ->
            add(
                saved.text("room"),
                MessageValues.readDraft(saved.text("text"), saved.fields("options")),
                null,
                true));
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

  private CompletableFuture<Message> add(
      String room, Draft draft, @Nullable Path file, boolean restored) {
    Unsent message = new Unsent(room, draft, file, restored, new CompletableFuture<>());
    unsent.add(message);
    if (line.isConnected() && !delayed) {
      send(message, false);
    }
    return message.result();
  }

  private void delay() {
    delayed = true;
    line.setDelayed(this, true);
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
                  if (error != null && message.waitsOut(error)) {
                    delay();
                    return;
                  }
                  unsent.remove(message);
                  if (delayed && (isRetry || unsent.isEmpty())) {
                    line.setDelayed(this, false);
                    onConnected();
                  }
                  OutboxFiles.delete(message.file());
                  if (error == null) {
                    message.result().complete(MessageValues.read(stored));
                  } else {
                    message.result().completeExceptionally(error);
                  }
                });
  }

  private @Nullable Path save(String room, Draft draft) {
    return files.save(
        Fields.object("room", room, "text", draft.text(), "options", MessageValues.options(draft)));
  }
}
