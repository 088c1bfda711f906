package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Fix;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DeepLabCut's .csv and .h5, as pandas wrote them by {@code twins/make.py}. */
class TwinsTest extends Saving {
  private static final String TABLE = "labeled-data/vidéo/CollectedData_Ann";
  private static final List<Fix> FIXES =
      List.of(fix(0, "1 12.5,13.5 100.125,13.5"), fix(1, "0 18.5,19.5 -"), fix(2, "0 - 7,8"));

  private void project(String csv, String h5) throws IOException {
    folder.write("config.yaml", "Task: t\nscorer: Ann");
    IntStream.range(0, 3).forEach(i -> folder.image("labeled-data/vidéo/img" + i + ".png"));
    for (String twin :
        Stream.of(csv + ".csv", h5 + ".h5").filter(name -> !name.startsWith(".")).toList()) {
      folder.write(
          TABLE + twin.substring(twin.indexOf('.')),
          Files.readAllBytes(Path.of("src/test/resources/twins", twin)));
    }
  }

  private static List<List<Shape>> shapes(FileDataset dataset) {
    return IntStream.range(0, dataset.size()).mapToObj(dataset::shapes).toList();
  }

  @ParameterizedTest
  @CsvSource({"fixed, fixed", "table, table", "table, compressed"})
  void anH5ReadsAsItsCsvDoes(String csv, String h5) throws Exception {
    project(csv, h5);
    var expected = shapes(folder.open(TABLE + ".csv"));
    assertThat(folder.open("").problems()).isEmpty();
    Files.delete(folder.root().resolve(TABLE + ".csv"));

    for (String entry : List.of("", "labeled-data/vidéo", TABLE + ".h5")) {
      assertThat(shapes(folder.open(entry))).hasSize(3).isEqualTo(expected);
      assertThat(folder.open(entry).problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"fixed, ''", "table, ''", "fixed, " + TABLE + ".h5"})
  void bothAreSaved(String layout, String entry) throws Exception {
    project(layout, layout);

    var report = saver(entry).save(FIXES);

    assertThat(report.points()).isEqualTo(3);
    assertThat(report.files())
        .hasSize(2)
        .allMatch(file -> file.byMember().equals(report.byMember()));
    var stored = folder.open(TABLE + ".h5");
    assertThat(IntStream.range(0, 3).mapToObj(i -> Folder.points(stored, i)))
        .containsExactly(
            List.of("10.5,11.5", "100.125,13.5"),
            List.of("-", "20.5,21.5"),
            List.of("7,8", "28.5,29.5"));
    assertThat(shapes(stored)).isEqualTo(shapes(folder.open(TABLE + ".csv")));
  }

  @Test
  void theTwinIsReadBackToo() throws Exception {
    project("fixed", "fixed");
    // The reader takes a stray quote as it stands, and the editor loses count of the cells.
    folder.write(TABLE + ".csv", text(TABLE + ".csv").replace("10.5", "10.5\""));

    var report = saver(TABLE + ".h5").save(FIXES);

    assertThat(reasons(report)).singleElement().asString().startsWith("1: ").contains("read back");
    assertThat(text(TABLE + ".csv")).doesNotContain("100.125");
    assertThat(report.points()).isEqualTo(2);
  }

  @Test
  void undoLeavesTheTwinOfAFileThatHasChanged() throws Exception {
    project("fixed", "fixed");
    saver("").save(FIXES);
    folder.write(TABLE + ".csv", text(TABLE + ".csv") + "\n");
    var before = RandomMoves.contents(folder.root());

    assertThatThrownBy(() -> saver("").undo()).hasMessageContaining(".csv has changed since");
    assertThat(RandomMoves.contents(folder.root())).isEqualTo(before);
  }

  @Tag("interop")
  @ParameterizedTest
  @ValueSource(strings = {"fixed", "table"})
  void pandasReadsThePatchedFile(String layout) throws Exception {
    project(layout, layout);
    saver("").save(FIXES);

    var python =
        new ProcessBuilder(
                "/usr/bin/python3",
                "-c",
                "import pandas, sys; print(pandas.read_hdf(sys.argv[1]).values[:, :4].tolist())",
                folder.root().resolve(TABLE + ".h5").toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(python.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(
            "[[10.5, 11.5, 100.125, 13.5], [nan, nan, 20.5, 21.5], [7.0, 8.0, 28.5, 29.5]]\n");
  }

  @Test
  void twinsThatDisagreeAreAProblem_andThatPointIsNotSaved() throws Exception {
    project("fixed", "fixed");
    folder.write(TABLE + ".csv", text(TABLE + ".csv").replace("10.5", "99"));

    var report = save("", "0 99,11.5 1,1", "1 12.5,13.5 2,2");

    assertThat(Folder.problems(folder.open("")))
        .singleElement()
        .asString()
        .contains(".h5: It differs from the .csv", "img0.png");
    assertThat(reasons(report))
        .singleElement()
        .asString()
        .startsWith("0: The .csv and the .h5 disagree");
    assertThat(report.refused().get(0).name())
        .isEqualTo(folder.open("").shapes(0).get(0).name(0))
        .isNotEmpty();
    assertThat(report.points()).isOne();
  }

  @Test
  void aTwinThatCannotBePatchedStopsTheCsvToo() throws Exception {
    project("table", "compressed");
    assertThat(reasons(saver("").save(FIXES)))
        .hasSize(3)
        .allMatch(reason -> reason.contains("compressed") && reason.contains("convertcsv2h5"));

    folder.write(TABLE + ".h5", "no HDF5");
    assertThat(reasons(saver("").save(FIXES)))
        .hasSize(3)
        .allMatch(reason -> reason.contains("cannot be read"));
    assertThat(folder.root().resolve(TABLE + ".csv"))
        .hasSameBinaryContentAs(Path.of("src/test/resources/twins/table.csv"));
  }
}
