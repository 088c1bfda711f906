package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Limits;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PlainText;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;

/** Sends each line of standard input, in order, and prints the room's messages meanwhile. */
final class PipedChat {
  private static final int PATIENCE_SECONDS = 60;
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final Visit visit;
  private final Terminal terminal;

  PipedChat(Visit visit, Terminal terminal) {
    this.visit = visit;
    this.terminal = terminal;
  }

  int send() throws IOException, InterruptedException {
    visit.reportConnection(terminal::warn);
    visit.rooms.subscribe(
        visit.room,
        Interest.live(),
        messages -> messages.forEach(message -> terminal.out().println(PlainText.of(message))));
    int exit = Footlight.DONE;
    BoundedLineReader lines = new BoundedLineReader(terminal.in(), 4 * Limits.TEXT_CHARACTERS + 8);
    for (byte[] line = lines.next(); line != null; line = lines.next()) {
      String text = new String(line, UTF_8).replaceAll("^\uFEFF|\r\\z", "");
      try {
        if (text.startsWith("/msg ")) {
          // Sent as text, it would show the whole room what was meant for one member.
          terminal.warn("line " + lines.number() + ": Piped input has no /msg; use --room @NAME.");
          exit = Footlight.PROBLEMS;
        } else if (!text.isBlank()) {
          store(Draft.of(text)).get(PATIENCE_SECONDS, SECONDS);
        }
      } catch (ExecutionException e) {
        if (!RoomException.is(Failures.unwrap(e), RoomException.Reason.REFUSED)) {
          throw stopped(lines, Failures.describe(e), e);
        }
        terminal.warn("line " + lines.number() + ": " + Failures.describe(e));
        exit = Footlight.PROBLEMS;
      } catch (TimeoutException e) {
        throw stopped(lines, "The server took nothing for a minute.", e);
      }
    }
    return exit;
  }

  /** One line at a time, so that waiting out the rate limit cannot reorder them. */
  private CompletableFuture<Message> store(Draft draft) {
    return visit
        .rooms
        .publish(visit.room, draft)
        .exceptionallyCompose(error -> retryIfLimited(draft, error));
  }

  private CompletableFuture<Message> retryIfLimited(Draft draft, Throwable error) {
    if (!RoomException.is(error, RoomException.Reason.TRY_LATER)) {
      return failedFuture(error);
    }
    Executor afterPause = CompletableFuture.delayedExecutor(PAUSE.toMillis(), MILLISECONDS);
    return CompletableFuture.supplyAsync(() -> draft, afterPause).thenCompose(this::store);
  }

  private static IOException stopped(BoundedLineReader lines, String reason, Exception cause) {
    return new IOException(
        "Line "
            + lines.number()
            + " was not confirmed, and those after it were not sent. "
            + reason,
        cause);
  }
}
