package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Interest;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.Samples;
import dev.footlight.system.support.SystemTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs what {@code docs/examples} shows, as its reader would. */
class ExamplesTest extends SystemTest {
  private static final Path EXAMPLES = PROJECT.resolve("docs/examples");

  @Test
  void theJavaClient_greetsAndPrintsTheRoom() {
    var link = startServer().inviteLink();
    client(link, "ana").say("earlier");

    var printed =
        Child.run(
            temp,
            Child.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            "dev.footlight.examples.client.Greeter",
            link.text(),
            "java");

    assertThat(printed.lines()).containsExactly("ana: earlier", "java: Hello from Java");
  }

  @Test
  @Tag("interop")
  void thePythonScript_streamsFrames_andAgainWithItsPersonalLink() throws Exception {
    var link = startServer().inviteLink();
    var heard =
        client(link, "ana").follow("lobby", Interest.live().withFrames(Interest.Frames.INLINE));
    var image = Files.write(temp.resolve("a.png"), Samples.png(40, 30, 1)).toString();
    var script = EXAMPLES.resolve("stream.py").toString();

    var personal = Child.run(temp, "python3", script, link.text(), "model", image, image).strip();
    Child.run(temp, "python3", script, personal, "model", image);

    Wait.until(() -> heard.frame != null && heard.frame.index() == 2);
    assertThat(heard.frame.shapes().get(0).triangles()).hasSize(1);
    assertThat(heard.stage.presenter()).isEqualTo("model");
  }

  @Test
  @Tag("interop")
  void theJavaScriptBot_countsOpenPins() throws Exception {
    var link = startServer().inviteLink();
    var ana = peer(link, "ana");
    ana.call("Subscribe", "lobby");
    ana.call("Publish", "lobby", "off", Samples.pin(ana.call("Show", "lobby", Samples.frame(1))));
    // Node looks for the stock client in the folders above the script.
    var script =
        Files.copy(
            EXAMPLES.resolve("bot.mjs"),
            Path.of("target/bot.mjs"),
            StandardCopyOption.REPLACE_EXISTING);
    closer
        .add(new Child(temp, List.of("node", script.toString(), link.text(), "bot")))
        .waitFor("Listening");

    ana.call("Publish", "lobby", "!pins");

    assertThat(ana.seen("message", 3).get(2).text("text")).isEqualTo("Open pins: 1");
  }
}
