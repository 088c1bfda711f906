package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.cli.support.Run;
import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Json;
import dev.footlight.server.support.Ports;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest extends ServerTest {
  private Run as(String name, String input, Object... arguments) {
    return Run.of(
        input,
        Stream.concat(Stream.of(arguments), Stream.of("--name", name, "--data", temp.resolve(name)))
            .toArray());
  }

  private static String line(Object frame) {
    return new String(Json.write(frame), UTF_8) + "\n";
  }

  @Test
  void whatCannotBeDone_getsOneSentenceAndExitCode2() throws IOException {
    var server = startServer();
    peer(server.inviteLink(), "ana");

    Run.of("", "serve", "--data", temp.resolve("b"), "--port", server.running().address().getPort())
        .assertFailed("in use");
    Run.of("", "serve", temp.resolve("nowhere"), "--data", temp.resolve("b"))
        .assertFailed("nowhere");
    Run.of("", "serve", "--fps", "0", "--data", temp.resolve("b")).assertFailed("--fps");
    Run.of("", "serve", "--bogus").assertFailed("--help");
    Run.of("", "members", "--data", temp.resolve("b")).assertFailed("running");
    as("x", "", "chat", "http://127.0.0.1:" + Ports.free() + "/#invite=" + INVITE)
        .assertFailed("Nothing answers");
    as("x", "", "chat", server.running().address() + "#invite=a-wrong-invite-000")
        .assertFailed("invite");
    as("x", "", "chat", "not a link").assertFailed("link");
    as("ANA", "", "chat", server.inviteLink().text()).assertFailed("--name");
    as("x", "", "chat", server.inviteLink().text().replace("http:", "https:"))
        .assertFailed("http://");
    Run.of("", "backup", "--data", temp.resolve("server"), temp).assertFailed("not empty");
  }

  @Test
  void pipedChatStoresEveryLineInOrder_underTheSameNameNextTime() {
    var link = start(serverIn("server").rateLimit(20)).inviteLink();
    var lines = IntStream.range(0, 210).mapToObj(i -> "línea " + i).toList();

    assertThat(as("ana", String.join("\r\n", lines), "chat", link.text()).exit()).isZero();
    var again = as("ana", "x".repeat(8001) + "\n/msg bo psst\n/last\n", "chat", link.text());

    assertThat(again.exit()).isOne();
    assertThat(again.err()).contains("line 1", "8,000", "line 2", "--room @NAME");
    assertThat(peer(link, "bo").call("History", "lobby", Map.of("limit", 1000)).objects("messages"))
        .extracting(message -> message.text("text"))
        .startsWith(lines.toArray(String[]::new))
        .endsWith("/last")
        .hasSize(211);
  }

  @Test
  void presentGoesOnAfterABadLine() throws IOException {
    var link = startServer().inviteLink();
    var bo = peer(link, "bo");
    bo.call("Subscribe", "lobby", Map.of("frames", "inline"));
    var image = Files.write(temp.resolve("a.png"), Samples.png(8, 8, 3));

    var run =
        as(
            "ana",
            line(Samples.frame(1))
                + "{oops\n"
                + line(Map.of("imageFile", "missing.png"))
                + line(Map.of("imageFile", image.toString())),
            "present",
            link.text(),
            "-");

    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("line 2", "line 3", "missing.png");
    assertThat(bo.latest("frame", frame -> frame.index("index", -1) == 1).bytes("image"))
        .isEqualTo(Samples.png(8, 8, 3));
  }

  @Test
  void exportPrintsThePins() {
    var link = startServer().inviteLink();
    var bo = peer(link, "bo");
    bo.call(
        "Publish",
        "lobby",
        "=1+1",
        Samples.pin(bo.call("Show", "lobby", Samples.frame(1, "name", "a.png"))));

    assertThat(as("ana", "", "export", link.text()).out())
        .hasLineCount(2)
        .contains("a.png", "tip", "'=1+1", "open");
    assertThat(as("ana", "", "export", link.text(), "--format", "json").out()).contains("\"=1+1\"");
    assertThat(as("ana", "", "export", link.text(), "--format", "markdown").out()).startsWith("|");
    assertThat(as("ana", "", "export", link.text(), "--room", "lobyy").err())
        .contains("lobyy has no pins");
  }

  @Test
  void theHostManagesMembersFromTheCommandLine() {
    var server = startServer();
    var data = temp.resolve("server");
    peer(server.inviteLink(), "ana");
    peer(server.inviteLink(), "bo");

    var personal =
        Link.parse(Run.of("", "members", "--new-link", "ana", "--data", data).out().strip());
    var afterRevoke = Run.of("", "members", "--revoke", "bo", "--data", data).out();
    var renewed = Run.of("", "invite", "--renew", "--data", data).out();

    assertThat(peer(personal).call("Me").text("name")).isEqualTo("ana");
    assertThat(Run.of("", "members", "--data", data).out()).isEqualTo("ana\tonline\nbo\trevoked\n");
    assertThat(renewed.strip())
        .isEqualTo(server.inviteLink().text())
        .isNotEqualTo(afterRevoke.strip());
    assertThat(afterRevoke).contains("#invite=").doesNotContain(INVITE);
  }

  @Test
  void inspectSaysWhatADatasetHoldsAndWhatIsWrong() throws IOException {
    var model = Demo.in(temp);
    assertThat(Run.of("", "inspect", model).exit()).isZero();
    Files.writeString(
        model.resolveSibling("face-002.pts"), "version: 1\nn_points: 2\n{\n1 2\nx y\n}\n");

    var forPeople = Run.of("", "inspect", model.getParent());
    var json = Json.readObject(Run.of("", "inspect", model, "--json").out().getBytes(UTF_8));

    assertThat(forPeople.exit()).isOne();
    assertThat(forPeople.out()).contains("face-002.pts:5: ");
    assertThat(json.objects("frames").get(0).text("imageFile")).isEqualTo("face-001.jpg");
    assertThat(json.objects("frames").get(0).text("path")).endsWith(".jpg");
    assertThat(forPeople.out()).contains("Id in exports: " + json.text("source"));
    assertThat(json.objects("problems").get(0).index("line", 0)).isEqualTo(5);
  }

  @Test
  void inspectSaysLittleOfAHugeImageName() throws IOException {
    var file = Files.writeString(temp.resolve("a.tps"), "LM=1\n1 1\nIMAGE=" + "a".repeat(1 << 20));

    assertThat(Run.of("", "inspect", file).out()).contains("not found").hasSizeLessThan(1000);
  }

  @Test
  void helpVersionAndCompletionGoToStandardOutput() {
    assertThat(Run.of("", "--help").out()).contains("Examples:");
    assertThat(Run.of("", "serve", "--help").out()).contains("--port");
    assertThat(Run.of("", "--version").out()).startsWith("footlight ");
    assertThat(Run.of("", "completion").out()).contains("complete -F", "inspect");
  }
}
