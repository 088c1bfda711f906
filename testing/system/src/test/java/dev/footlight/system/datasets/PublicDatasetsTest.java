package dev.footlight.system.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Point;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's files, against the expected tables in the folder that -Ddatasets names. */
@Tag("datasets")
class PublicDatasetsTest {
  private static final Path FOLDER = ServerTest.PROJECT.resolve(System.getProperty("datasets", ""));

  static Stream<Object[]> rows() throws IOException {
    var lines = new ArrayList<String>();
    for (String table : List.of("expected.tsv", "expected-projects.tsv")) {
      Files.readAllLines(FOLDER.resolve(table)).stream().skip(1).forEach(lines::add);
    }
    return lines.stream().map(line -> line.split("\t", -1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void aDataset_holdsWhatItShould(
      String entry, int frames, int images, int points, String meanX, String meanY)
      throws Exception {
    var dataset = DatasetReader.create().open(FOLDER.resolve(entry));
    var labelled =
        IntStream.range(0, dataset.size())
            .mapToObj(dataset::frame)
            .flatMap(frame -> frame.shapes().stream())
            .flatMap(shape -> IntStream.range(0, shape.size()).mapToObj(shape::point))
            .flatMap(Optional::stream)
            .toList();

    assertThat(dataset.size()).isEqualTo(frames);
    assertThat(IntStream.range(0, frames).filter(i -> dataset.frame(i).image().length > 0))
        .hasSize(images);
    assertThat(labelled).hasSize(points);
    if (!meanX.equals("-")) {
      assertThat(labelled.stream().mapToDouble(Point::x).sum() / points)
          .isCloseTo(Double.parseDouble(meanX), within(0.011));
      assertThat(labelled.stream().mapToDouble(Point::y).sum() / points)
          .isCloseTo(Double.parseDouble(meanY), within(0.011));
    }
  }
}
