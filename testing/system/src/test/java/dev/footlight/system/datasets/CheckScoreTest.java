package dev.footlight.system.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.check.Checker;
import dev.footlight.dataset.DatasetReader;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The check on real labels, from the folder {@code shapes} beside the one that -Ddatasets names.
 */
@Tag("datasets")
class CheckScoreTest {
  private static final Path FOLDER =
      ServerTest.PROJECT.resolve(System.getProperty("datasets", "")).resolveSibling("shapes");

  static List<Path> sets() throws IOException {
    try (var files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void withNothingPlanted_atMostOneShapeInAHundredIsListed(Path set) throws Exception {
    var dataset = DatasetReader.create().open(set);
    int shapes = IntStream.range(0, dataset.size()).map(i -> dataset.shapes(i).size()).sum();

    var findings = Checker.on(ForkJoinPool.commonPool()).check(dataset);

    assertThat(findings.notes()).isEmpty();
    assertThat(findings.suspects()).hasSizeLessThanOrEqualTo(shapes / 100);
  }

  @Test
  @Tag("interop")
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void plantedMistakesRankFirst_withTheirPointsNamed(@TempDir Path temp) throws Exception {
    var launcher = ServerTest.PROJECT.resolve("desktop/target/footlight/bin/footlight");
    var command =
        List.of(
            "python3",
            FOLDER.resolve("score-check"),
            FOLDER,
            "--",
            launcher,
            "check",
            "--json",
            "--all");

    try (var scorer = new Child(temp, command.stream().map(Object::toString).toList())) {
      scorer.process.waitFor();
      var table = scorer.assertSucceeds();

      assertThat(figure("ap", table)).as(table).isGreaterThanOrEqualTo(0.91);
      assertThat(figure("named", table)).as(table).isGreaterThanOrEqualTo(0.94);
    }
  }

  private static double figure(String name, String table) {
    var found = Pattern.compile(" " + name + "=([\\d.]+)").matcher(table).results().findFirst();
    return Double.parseDouble(found.orElseThrow().group(1));
  }
}
