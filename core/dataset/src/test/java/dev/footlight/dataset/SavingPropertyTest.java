package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random moves, saved into every format in every form that people have. */
class SavingPropertyTest {
  static Stream<Arguments> everyForm() {
    return RealWorldFilesTest.everyFormOfEveryFormat();
  }

  @ParameterizedTest
  @MethodSource("everyForm")
  void onlyTheNumbersThatMovedChange(
      Writer format, RealWorldFilesTest.Form form, @TempDir Path temp) throws Exception {
    var random = new Random((format + " " + form).hashCode());
    saveRandomMoves(format, form::apply, random, temp);
  }

  @ParameterizedTest
  @EnumSource(names = {"COOTES", "VXL", "PTS", "YOLO", "TPS", "IMM", "DEEPLABCUT"})
  void decimalCommasStayCommas(Writer format, @TempDir Path temp) throws Exception {
    UnaryOperator<String> commas =
        text ->
            (format == Writer.DEEPLABCUT ? text.replace(',', ';') : text)
                .replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    var random = new Random(format.name().hashCode());

    var saved = saveRandomMoves(format, text -> commas.apply(text).getBytes(UTF_8), random, temp);

    assertThat(saved.values()).noneMatch(text -> text.matches("(?s).*\\d\\.\\d.*"));
  }

  private static Map<Path, String> saveRandomMoves(
      Writer format, Function<String, byte[]> form, Random random, Path temp) throws Exception {
    var folder = new Folder(temp.resolve("set"));
    int size = 2 + random.nextInt(6);
    var frames =
        IntStream.range(0, 4)
            .mapToObj(i -> new Writer.Labelled("été à l’eau " + i + ".png", points(random, size)))
            .toList();
    format.files(frames).forEach((name, text) -> folder.write(name, form.apply(text)));
    frames.forEach(frame -> folder.image(format.imageFolder() + frame.image()));
    RandomStates.saveAndUndo(folder.root(), format.entry(), random, temp.resolve("data"));
    return RandomMoves.saveAndUndo(folder.root(), format.entry(), random, temp.resolve("data"));
  }

  private static List<Point> points(Random random, int size) {
    return Stream.generate(() -> new Point(random.nextInt(800) / 4.0, random.nextInt(400) / 4.0))
        .limit(size)
        .toList();
  }

  /** The same on copies of other people's files, in the folder that -Ddatasets names. */
  @Tag("datasets")
  @ParameterizedTest
  @MethodSource
  void publicDatasets(String entry, @TempDir Path temp) throws Exception {
    var copy = copyOf(datasets(), entry, temp);
    var random = new Random(entry.hashCode());

    RandomMoves.saveAndUndo(copy, entry, random, temp.resolve("data"));
    RandomStates.saveAndUndo(copy, entry, random, temp.resolve("data"));
  }

  static Stream<Object> oddFiles() throws IOException {
    return CasesTest.rows().map(row -> row[0]);
  }

  @ParameterizedTest
  @MethodSource("oddFiles")
  void inOddFiles_eachPointIsSavedOrRefused(String entry, @TempDir Path temp) throws Exception {
    var copy = copyOf(Path.of("src/test/resources/cases"), entry, temp);
    var random = new Random(entry.hashCode());

    RandomStates.saveAndUndo(copy, entry, random, temp.resolve("data"));
  }

  private static Path copyOf(Path sets, String entry, Path temp) throws IOException {
    var copy = new Folder(temp.resolve("copy"));
    try (var files = Files.walk(sets.resolve(entry.split("/", -1)[0]))) {
      for (var file : files.filter(Files::isRegularFile).toList()) {
        copy.write(sets.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return copy.root();
  }

  static Stream<String> publicDatasets() throws IOException {
    var rows = new ArrayList<>(Files.readAllLines(datasets().resolve("expected.tsv")));
    rows.addAll(Files.readAllLines(datasets().resolve("expected-projects.tsv")));
    // Those with labelled points. The trilobites have no images, so their fixes are refused.
    return rows.stream()
        .map(row -> row.split("\t", -1))
        .filter(row -> row[3].matches("[1-9]\\d*") && !row[0].contains("trilobite"))
        .map(row -> row[0]);
  }

  private static Path datasets() {
    return Path.of("../..").resolve(System.getProperty("datasets"));
  }
}
