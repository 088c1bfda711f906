package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** One DeepLabCut table, as CSV or HDF5: headers that name each column, then a row a frame. */
final class Table {
  static final Pattern BODY_PARTS = Pattern.compile("(?im)^[ \"]*+bodyparts[ \"]*+([,;\\t|])");

  /** Names a row in both twins: its image, and how many rows had that image before. */
  record Key(String image, int repeat) {}

  /** {@code line} is 0 in an HDF5 file. */
  record Row(int index, int line, String image, Key key, List<Shape> shapes) {
    Optional<Point> point(String individual, String name) {
      return shapes.stream()
          .filter(shape -> shape.label().equals(individual) && shape.names().contains(name))
          .findFirst()
          .flatMap(shape -> shape.point(shape.names().indexOf(name)));
    }
  }

  final SourceFile file;
  final List<Row> rows = new ArrayList<>();
  private final int firstFrame;
  private final Map<String, List<String>> headers = new HashMap<>();
  private final Map<String, List<Row>> byImage = new HashMap<>();
  private @Nullable Columns columns;
  private char delimiter = ',';
  private List<PandasFrame.Column> stored = List.of();

  private Table(SourceFile file, int firstFrame) {
    this.file = file;
    this.firstFrame = firstFrame;
  }

  static boolean isH5(Path file) {
    return Set.of("h5", "hdf5", "hdf").contains(FilePaths.extension(file));
  }

  /** {@code firstFrame} is the index of its first row's frame, or -1 if its rows are no frames. */
  static Table read(SourceFile file, int firstFrame) {
    Table table = new Table(file, firstFrame);
    try {
      if (isH5(file.path())) {
        table.readH5();
      } else {
        table.readCsv();
      }
    } catch (IOException e) {
      file.unreadable(e);
    }
    return table;
  }

  private void readCsv() throws IOException {
    Matcher header = BODY_PARTS.matcher(Probe.of(file.path()).head());
    delimiter = header.find() ? header.group(1).charAt(0) : ',';
    CSVFormat dialect =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    int line = 0;
    try (CSVParser records = CSVParser.parse(file.stream(), dialect)) {
      for (CSVRecord record : records) {
        line = (int) records.getCurrentLineNumber();
        add(line, record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList());
      }
      if (columns == null) {
        file.problem(0, "The header has no \"coords\" row.");
      }
    } catch (UncheckedIOException e) {
      file.problem(
          line + 1, "The CSV is damaged, so the rest is not read: " + Failures.describe(e));
    }
  }

  /** It is read as the CSV that pandas would write. */
  private void readH5() throws IOException {
    PandasFrame frame = PandasFrame.read(file.content());
    stored = frame.columns;
    int levels = stored.isEmpty() ? 3 : stored.get(0).names().size();
    if (levels < 3
        || levels > 4
        || stored.stream().anyMatch(column -> column.names().size() != levels)) {
      throw new IOException("Its columns are not DeepLabCut's.");
    }
    List<String> titles =
        levels == 3
            ? List.of("scorer", "bodyparts", "coords")
            : List.of("scorer", "individuals", "bodyparts", "coords");
    IntStream.range(0, levels)
        .forEach(
            level -> addStored(titles.get(level), column -> column.names().get(level).strip()));
    IntStream.range(0, frame.rows.size())
        .forEach(
            row ->
                addStored(
                    frame.rows.get(row),
                    column -> Double.toString(column.values().applyAsDouble(row))));
  }

  private void addStored(String first, Function<PandasFrame.Column, String> cell) {
    add(0, Stream.concat(Stream.of(first), stored.stream().map(cell)).toList());
  }

  private void add(int line, List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (columns == null) {
      headers.put(cells.get(0).toLowerCase(Locale.ROOT), cells);
      columns = headers.containsKey("coords") ? new Columns(file, line, headers) : null;
      return;
    }
    SourceFile frame = file.forFrame(firstFrame < 0 ? -1 : firstFrame + rows.size());
    String image = columns.image(cells);
    String plain = image.replace('\\', '/');
    List<Row> alike = byImage.computeIfAbsent(plain, unused -> new ArrayList<>(1));
    Row row =
        new Row(
            rows.size(),
            line,
            image,
            new Key(plain, alike.size()),
            columns.shapes(frame, line, cells));
    alike.add(row);
    rows.add(row);
  }

  boolean isRead() {
    return columns != null;
  }

  Optional<Row> row(Key key) {
    return byImage.getOrDefault(key.image(), List.of()).stream().skip(key.repeat()).findFirst();
  }

  Optional<Columns.BodyPart> bodyPart(String individual, String name) {
    return columns == null ? Optional.empty() : columns.bodyPart(individual, name);
  }

  char delimiter() {
    return delimiter;
  }

  /** The byte at which an HDF5 file has that number as a plain double, or -1. */
  long placeOf(Row row, int column) {
    return stored.get(column - 1).places().applyAsLong(row.index());
  }

  List<String> bodyParts() {
    return columns == null ? List.of() : columns.bodyParts();
  }

  /** Whether a model wrote it for a video, with frame numbers in place of images. */
  boolean isOfAVideo() {
    return columns != null
        && columns.hasScores()
        && rows.stream().allMatch(row -> Numbers.parseIndex(row.image()).isPresent());
  }
}
