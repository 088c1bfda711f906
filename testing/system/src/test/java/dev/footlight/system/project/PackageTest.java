package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.server.support.Child;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The zip, as a user unpacks it. */
@Tag("interop")
class PackageTest extends SystemTest {
  @Test
  void theLauncher_runsThroughALinkFromAFolderWithSpaces_andWarnsOfNothing() throws IOException {
    var folder = temp.resolve("my programs é");
    try (var built =
        Files.newDirectoryStream(PROJECT.resolve("desktop/target"), "footlight-*.zip")) {
      Child.run(temp, "unzip", "-q", built.iterator().next().toString(), "-d", folder.toString());
    }
    Path launcher;
    try (var files = Files.walk(folder)) {
      launcher =
          Files.createSymbolicLink(
              temp.resolve("fl"),
              temp.relativize(
                  files.filter(file -> file.endsWith("bin/footlight")).findFirst().orElseThrow()));
    }

    assertThat(Child.run(temp, launcher.toString(), "--version"))
        .matches("footlight \\d+\\.\\d+\\.\\d+\n");
    var server =
        closer.add(
            new Child(
                temp,
                List.of(
                    launcher.toString(),
                    "--port",
                    "0",
                    "--data",
                    temp.resolve("my data").toString())));
    var viewer = peer(server.link(), "ana");
    viewer.call("Subscribe", "lobby", Map.of("frames", "inline"));
    viewer.seen("frame", 1);
    assertThat(server.process.info().command())
        .as("The script gives way to Java")
        .get()
        .asString()
        .endsWith("java");
    assertThat(server.err()).hasLineCount(1).contains("no display");
  }
}
