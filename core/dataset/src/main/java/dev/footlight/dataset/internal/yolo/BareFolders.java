package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.files.Walk;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A YOLO dataset with no YAML file, whose rows must say how many points they have. */
final class BareFolders {
  private static final Pattern ROW =
      Pattern.compile("\\A\\d++(?:\\.0*+)?(?:[ \\t]++[-+.\\deE]++){6}");
  private static final int FILES_TO_PROBE = 16;
  private static final int FILES_TO_JUDGE_BY = 2_000;
  private static final int DEEPEST = 3;
  private static final double CLEAR_LEAD = 0.1;

  private BareFolders() {}

  static boolean startsWithARow(Probe probe) {
    return probe.extension().equals("txt") && probe.has(ROW);
  }

  static boolean holdsRows(Path folder) {
    return Walk.files(folder, DEEPEST, Splits::isLabels).stream()
        .filter(file -> Stamp.of(file).size() > 0)
        .limit(FILES_TO_PROBE)
        .flatMap(file -> Probe.ofFile(file).stream())
        .anyMatch(BareFolders::startsWithARow);
  }

  /** The folder's labels, those of its splits, or itself where labels lie beside the images. */
  static List<Path> labelFolders(Path folder) {
    Walk walk = new Walk(folder);
    List<Path> entries = FilePaths.list(folder);
    List<Path> found =
        Stream.concat(Stream.of(folder), entries.stream().filter(walk::enters))
            .map(split -> split.resolve("labels"))
            .filter(labels -> Files.isDirectory(labels) && holdsRows(labels))
            .toList();
    boolean own =
        FilePaths.name(folder).equals("labels") || entries.stream().anyMatch(FilePaths::isImage);
    return found.isEmpty() && own && holdsRows(folder) ? List.of(folder) : found;
  }

  /** Empty, with a problem, unless exactly one shape fits the rows. */
  static Optional<YoloConfig> config(Reading reading, List<Item> items) {
    List<double[]> rows =
        items.stream()
            .map(Item::labels)
            .filter(Objects::nonNull)
            .limit(FILES_TO_JUDGE_BY)
            .flatMap(file -> reading.file(file).lines("#").stream())
            .map(BareFolders::numbers)
            .filter(row -> row.length > Row.BEFORE_POINTS)
            .toList();
    Map<Integer, List<double[]>> byLength =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.length, TreeMap::new, Collectors.toList()));
    List<double[]> usual =
        byLength.values().stream().max(Comparator.comparing(List::size)).orElse(List.of());
    int numbers = usual.isEmpty() ? 0 : usual.get(0).length - Row.BEFORE_POINTS;
    boolean pairs = numbers % 2 == 0 && usual.stream().noneMatch(BareFolders::hasAVisibleFlag);
    boolean triples = numbers % 3 == 0;
    if (pairs && triples && !usual.stream().allMatch(Row::hasFlagsInThirds)) {
      // Scores look like coordinates, but read as those they leave the box.
      double lead = shareInBox(usual, 2) - shareInBox(usual, 3);
      pairs = lead > CLEAR_LEAD;
      triples = -lead > CLEAR_LEAD;
    }
    if (pairs == triples || 2 * usual.size() <= rows.size()) {
      reading
          .file(reading.folder().resolve("data.yaml"))
          .problem(
              0,
              "The rows do not say how many points they have; write this file, with train and"
                  + " kpt_shape.");
      return Optional.empty();
    }
    int values = pairs ? 2 : 3;
    reading.note(
        "There is no YAML file, so the rows are taken for %s points of %s values each."
            .formatted(numbers / values, values));
    return Optional.of(
        new YoloConfig("", List.of(), List.of(), numbers / values, values, 0, Map.of(), Map.of()));
  }

  private static double[] numbers(Text.Line line) {
    return Numbers.row(line).stream()
        .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
        .toArray();
  }

  private static double shareInBox(List<double[]> rows, int values) {
    return rows.stream().mapToDouble(row -> Row.shareInBox(row, values)).average().orElse(0);
  }

  /** No coordinate is 2. */
  private static boolean hasAVisibleFlag(double[] row) {
    return Arrays.stream(row, Row.BEFORE_POINTS, row.length).anyMatch(value -> value == 2);
  }
}
