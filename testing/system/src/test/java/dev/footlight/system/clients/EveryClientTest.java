package dev.footlight.system.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Interest;
import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.system.support.App;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.Fx;
import dev.footlight.system.support.SystemTest;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class EveryClientTest extends SystemTest {
  @Test
  void windowPageTerminalAndLinePort_seeTheSameMessagesInTheSameOrder() throws Exception {
    var server = start(serverIn("server").linePort(0));
    var link = server.inviteLink();
    var window = closer.add(new App(link.text(), "--name", "win", "--data", temp.resolve("win")));
    var terminal = chatInATerminal(link);
    var line =
        closer.add(new Socket(InetAddress.getLoopbackAddress(), server.linePort().orElseThrow()));
    line.setSoTimeout((int) Wait.PATIENCE.toMillis());
    var watcher = client(link, "watcher").follow("lobby", Interest.since(0));
    Wait.until(() -> watcher.present.containsAll(List.of("win", "term", "~guest1")));

    terminal.type("from the ter");
    var page = script("visitor.js", link.text(), "4");
    window.say("from the window");
    line.getOutputStream().write("from the line\n".getBytes(UTF_8));
    terminal.waitFor("from the line");
    terminal.type("minal\r");

    var order = page.assertSucceeds().lines().toList();
    assertThat(order)
        .containsExactlyInAnyOrder(
            "web: from the page",
            "win: from the window",
            "term: from the terminal",
            "~guest1: from the line");
    var lines = new BufferedReader(new InputStreamReader(line.getInputStream(), UTF_8));
    assertThat(lines.lines().limit(4)).containsExactlyElementsOf(order);
    Wait.untilAsserted(
        () -> {
          assertThat(screen(terminal)).containsSubsequence(order);
          assertThat(Fx.get(() -> chatOf(window))).isEqualTo(order);
        });
  }

  private static List<String> chatOf(App window) {
    return window.room().chat().rows().stream()
        .map(row -> row.message().from() + ": " + row.message().text())
        .toList();
  }

  @Test
  void theTerminal_takesCommands_andShowsNoControlCharacters() {
    var link = startServer().inviteLink();
    var bo = peer(link, "bo");
    bo.call("Subscribe", "lobby");
    bo.call("Publish", "ears", "said earlier");
    var terminal = chatInATerminal(link);
    bo.latest("presence", presence -> presence.texts("members").contains("term"));

    bo.call("Publish", "lobby", "\u001b]0;title\u0007 rings");
    terminal.waitFor("rings");
    terminal.type("/help\r");
    terminal.waitFor("/history");
    terminal.type("/who\r");
    terminal.waitFor("bo, term");
    terminal.type("/msg bo between us\r/join ears\r");
    terminal.waitFor("said earlier");
    terminal.type("in ears\r\u0004");

    assertThat(terminal.assertSucceeds()).doesNotContain("\u001b]0;title");
    assertThat(bo.call("History", "@term").objects("messages"))
        .extracting(message -> message.text("text"))
        .containsExactly("between us");
    assertThat(bo.call("History", "ears").objects("messages"))
        .extracting(message -> message.text("text"))
        .containsExactly("said earlier", "in ears");
  }

  /** Python lends it a pseudo-terminal. */
  private Child chatInATerminal(Link link) {
    var command =
        new ArrayList<>(
            List.of(
                "python3",
                "-c",
                "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(['sh', '-c',"
                    + " 'stty cols 100 rows 30; exec \"$@\"', 'sh'] + sys.argv[1:])))"));
    command.addAll(
        FootlightProcess.command(
            temp,
            List.of(),
            List.of(
                "chat", link.text(), "--name", "term", "--data", temp.resolve("term").toString())));
    var terminal = closer.add(new Child(temp, command, Map.of("TERM", "xterm")));
    terminal.waitFor("> ");
    return terminal;
  }

  private static String screen(Child terminal) {
    return terminal.out().replaceAll("\u001b\\[[0-9;?]*[a-zA-Z]", "");
  }
}
