package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlatCodeTest {
  private static final String TOO_DEEP = " ".repeat(24);
  private static final Set<String> NOT_OURS = Set.of("target", "node_modules");

  @Test
  void noLineIsIndentedTwentyFourColumns() throws IOException {
    var sources = sourcesIn(ServerTest.PROJECT);
    var deep = new ArrayList<String>();
    for (var file : sources) {
      var lines = Files.readAllLines(file);
      IntStream.range(0, lines.size())
          .filter(i -> lines.get(i).startsWith(TOO_DEEP))
          .forEach(i -> deep.add(ServerTest.PROJECT.relativize(file) + ":" + (i + 1)));
    }

    assertThat(sources).hasSizeGreaterThan(500);
    assertThat(deep).as("lines whose step needs a name").isEmpty();
  }

  private static List<Path> sourcesIn(Path folder) throws IOException {
    var sources = new ArrayList<Path>();
    try (var entries = Files.newDirectoryStream(folder, "[!.]*")) {
      for (var entry : entries) {
        var name = entry.getFileName().toString();
        if (Files.isDirectory(entry) && !NOT_OURS.contains(name)) {
          sources.addAll(sourcesIn(entry));
        } else if (name.matches(".*\\.(java|js|py)")) {
          sources.add(entry);
        }
      }
    }
    return sources;
  }
}
