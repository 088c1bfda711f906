package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.support.Run;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true to the code. */
class ManualTest {
  private static final Path ROOT = ServerTest.PROJECT;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md")), files(ROOT.resolve("docs"), ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeComesFromExamplesThatRun(Path page) throws IOException {
    var sources = new StringBuilder();
    for (var folder : List.of("docs/examples", "desktop/src/main")) {
      for (var file : files(ROOT.resolve(folder), ".java")) {
        sources.append(squeezed(Files.readString(file)));
      }
    }

    assertThat(matches(page, "(?s)```java\n(.*?)```"))
        .allMatch(code -> sources.indexOf(squeezed(code)) >= 0);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    assertThat(matches(page, "]\\((?!https?:|#)([^)#]+)"))
        .allMatch(link -> Files.exists(page.resolveSibling(link)));
  }

  @Test
  void everyCommandAndFlagIsListed() throws IOException {
    var script = Run.of("", "completion").out();
    var words =
        Pattern.compile("local (?:commands|flag_opts|arg_opts)=\"(.*)\"")
            .matcher(script)
            .results()
            .flatMap(list -> Stream.of(list.group(1).replace("'", "").split(" ", -1)))
            .filter(word -> word.length() > 2)
            .collect(Collectors.toSet());

    assertThat(words).contains("serve", "--port");
    assertThat(Files.readString(ROOT.resolve("docs/commands.md"))).contains(words);
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (var files = Files.walk(folder)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(ending)
                      && !ROOT.relativize(file).toString().contains("target"))
          .toList();
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s", "");
  }
}
