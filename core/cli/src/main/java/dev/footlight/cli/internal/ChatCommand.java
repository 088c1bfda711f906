package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Command;

@Command(
    name = "chat",
    description = "Chats in the terminal. With piped input, sends each line.",
    footer = {
      "%nExamples:",
      "  footlight chat 'LINK' --name ana",
      "  echo 'epoch 12 done' | footlight chat 'LINK' --name trainer"
    })
final class ChatCommand extends LinkCommand {
  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Visit visit = visit()) {
      return terminal().isInteractive() ? converse(visit) : new PipedChat(visit, terminal()).send();
    }
  }

  private int converse(Visit visit) throws IOException {
    try (org.jline.terminal.Terminal screen =
        TerminalBuilder.builder().system(true).ffm(false).dumb(true).encoding(UTF_8).build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(screen)
              .completer(new StringsCompleter(Conversation.COMMANDS))
              // Exclamation marks and backslashes are text here, not a shell's syntax.
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.ERASE_LINE_ON_FINISH, true)
              .build();
      Conversation conversation =
          visit
              .ui
              .call(() -> new Conversation(visit.rooms, visit.ui, visit.room, reader::printAbove))
              .join();
      visit.reportConnection(conversation::note);
      try {
        for (String line = reader.readLine("> ");
            !line.strip().equals("/quit");
            line = reader.readLine("> ")) {
          String typed = line;
          visit.ui.post(() -> conversation.typed(typed));
        }
      } catch (EndOfFileException | UserInterruptException e) {
        // Ctrl+D and Ctrl+C leave, too.
      }
      if (!completedFuture(conversation)
          .thenComposeAsync(Conversation::allSent, visit.ui)
          .completeOnTimeout(false, 2, SECONDS)
          .join()) {
        terminal().warn("Unsent messages are kept, and go out when you next join.");
      }
    }
    return Footlight.DONE;
  }
}
