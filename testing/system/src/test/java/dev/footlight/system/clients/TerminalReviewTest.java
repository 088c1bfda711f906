package dev.footlight.system.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.cli.support.Run;
import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The terminal's commands in a review. */
@Tag("slow")
class TerminalReviewTest extends SystemTest {
  private Child command(String name, String... arguments) {
    var words = new ArrayList<>(List.of(arguments));
    words.addAll(List.of("--name", name, "--data", temp.resolve(name).toString()));
    return closer.add(FootlightProcess.start(temp, List.of(), words));
  }

  private static String source(Peer viewer) {
    viewer.call("Subscribe", "lobby", Map.of("frames", "url"));
    return viewer.seen("frame", 1).get(0).text("source");
  }

  private static void assertHasTheSuspectsOf(Path dataset, Peer viewer) {
    var source = source(viewer);
    var printed =
        Json.readObject(Run.of("", "check", dataset, "--json").out().getBytes(UTF_8))
            .list("suspects");

    Wait.until(() -> catchThrowable(() -> viewer.call("Suspects", "lobby", source)) == null);

    assertThat(
            viewer
                .call("Suspects", "lobby", source, Map.of("limit", printed.size()))
                .list("suspects"))
        .isNotEmpty()
        .isEqualTo(printed);
  }

  /** Adds these images, with their labels, to the dataset. */
  private Path faces(int... numbers) throws IOException {
    var folder = Files.createDirectories(temp.resolve("faces"));
    for (int number : numbers) {
      Files.write(folder.resolve(number + ".png"), Samples.png(40, 30, number));
      Files.writeString(
          folder.resolve(number + ".pts"), "version: 1\nn_points: 2\n{\n2 3\n9 9\n}\n");
    }
    return folder;
  }

  private void reviewImage5_thenChangeTheDataset(Peer member) throws IOException {
    var frame = member.call("Fetch", "lobby", source(member), 1);
    assertThat(frame.text("path")).isEqualTo("5.png");
    member.call("Publish", "lobby", "here", Samples.pin(frame));
    member.call("Fix", "lobby", frame.text("source"), 1, Samples.moves(1, 7));
    Files.delete(faces(1, 2, 3).resolve("4.png"));
    Files.delete(faces().resolve("4.pts"));
  }

  private void waitUntilRemembered(String folder) {
    var records = temp.resolve(folder).resolve("datasets").toFile();
    Wait.until(
        () ->
            records.isDirectory()
                && records.list((in, name) -> name.endsWith(".samples")).length > 0);
  }

  private static void assertFollowedImage5(Peer member) {
    var source = source(member);
    Wait.until(() -> !member.call("Steps", "lobby", source).list("steps").isEmpty());
    Fields fix = member.call("Steps", "lobby", source).objects("steps").get(0);
    Fields pin = member.call("Pins", "lobby").objects("pins").get(0).fields("now");
    assertThat(List.of(fix, pin))
        .allMatch(place -> place.text("source").equals(source) && place.index("index", -1) == 3);
    assertThat(member.call("Fetch", "lobby", source, 3).text("path")).isEqualTo("5.png");
  }

  @Test
  void serveAndPresent_offerWhatCheckFinds() throws IOException {
    var demo = Demo.in(temp);
    assertHasTheSuspectsOf(demo, peer(serve(demo.toString()).link(), "bo"));

    var link = start(serverIn("empty")).inviteLink();
    command("ana", "present", link.text(), demo.toString());
    assertHasTheSuspectsOf(demo, peer(link, "bo"));
  }

  @Test
  void serve_hasStepsAndPinsFollowTheirImages() throws IOException {
    var first = serve(faces(4, 5, 6).toString());
    var bo = peer(first.link(), "bo");
    waitUntilRemembered("server");
    reviewImage5_thenChangeTheDataset(bo);
    first.close();

    assertFollowedImage5(
        peer(Link.personal(serve(faces().toString()).link().server(), bo.link.secret())));
  }

  @Test
  void present_hasStepsAndPinsFollowTheirImages() throws IOException {
    var link = startServer().inviteLink();
    var first = command("ana", "present", link.text(), faces(4, 5, 6).toString());
    var bo = peer(link, "bo");
    waitUntilRemembered("ana");
    reviewImage5_thenChangeTheDataset(bo);
    first.close();
    var old = source(bo);

    command("ana", "present", link.text(), faces().toString());

    bo.latest("frame", frame -> !frame.text("source").equals(old));
    assertFollowedImage5(peer(bo.link));
  }

  @Test
  void chat_passesOverAKindOfMessageThatItDoesNotKnow() throws IOException {
    var link = startServer().inviteLink();
    var line = closer.add(new FaultyProxy(link));
    line.rewords.put("resolve", "applaud");
    var chat = command("ana", "chat", line.invite().text());
    var bo = peer(link, "bo");
    bo.call("Subscribe", "lobby");
    bo.latest("presence", event -> event.texts("members").contains("ana"));

    bo.call("Publish", "lobby", "pin", Samples.pin(bo.call("Show", "lobby", Samples.frame(1))));
    bo.call("Resolve", "lobby", 1);
    bo.call("Publish", "lobby", "after");

    chat.waitFor("after");
    assertThat(chat.out()).hasLineCount(2);
    assertThat(chat.err()).isEmpty();
  }
}
