package dev.footlight.system.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.image.internal.Images;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Ports;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The web page, in Chromium. It leaves screenshots in {@code target}. */
@Tag("interop")
class PageTest extends SystemTest {
  @Test
  void twoMembers_chatPinAndResume() throws IOException {
    var arguments =
        List.of(
            "--port", Integer.toString(Ports.free()), "--data", temp.resolve("server").toString());
    var server = closer.add(FootlightProcess.start(temp, List.of(), arguments));
    var writer = peer(server.link(), "writer");
    IntStream.rangeClosed(1, 250)
        .mapToObj(i -> writer.start("Publish", "long", "number " + i))
        .toList()
        .forEach(Wait::get);
    var walk = script("page.js", server.link().text(), "target");

    walk.waitFor("Stop the server");
    server.close();
    walk.waitFor("Start the server");
    closer.add(FootlightProcess.start(temp, List.of(), arguments)).link();
    walk.type("started\n");

    walk.assertSucceeds();
  }

  @Test
  void everyKindOfImage_looksAsItDoesInTheWindow() throws Exception {
    var folder = Files.createDirectory(temp.resolve("kinds"));
    try (var samples =
        Files.list(PROJECT.resolve("core/image/src/test/resources/dev/footlight/image/internal"))) {
      for (var sample : samples.toList()) {
        var name = sample.getFileName().toString();
        Files.copy(
            sample, folder.resolve(name.replace('.', '-') + name.substring(name.indexOf('.'))));
        Files.writeString(
            folder.resolve(name.replace('.', '-') + ".pts"),
            "version: 1\nn_points: 1\n{\n1 1\n}\n");
      }
    }
    var dataset = DatasetReader.create().open(folder);

    var drawn =
        script(
                "image-kinds.js",
                serve(folder.toString()).link().text(),
                Integer.toString(dataset.size()))
            .assertSucceeds()
            .lines()
            .toList();

    assertThat(drawn).hasSize(20);
    for (int i = 0; i < drawn.size(); i++) {
      var image = Images.decode(dataset.frame(i).image());
      var seen = Stream.of(drawn.get(i).split(" ", -1)).map(Integer::valueOf).toList();
      for (int channel = 0; channel < 6; channel++) {
        int pixel =
            image.getRGB(image.getWidth() * (channel < 3 ? 1 : 3) / 4, image.getHeight() / 2);
        if (pixel >>> 24 == 255) {
          assertThat(seen.get(channel))
              .as(dataset.name(i) + " " + seen)
              .isCloseTo((pixel >> (16 - 8 * (channel % 3))) & 255, within(12));
        }
      }
    }
  }
}
