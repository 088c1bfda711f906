package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.SourceFile;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** One DeepLabCut CSV: header rows that name each column, then a row a frame. */
final class Table {
  static final Pattern BODY_PARTS = Pattern.compile("(?im)^[ \"]*+bodyparts[ \"]*+([,;\\t|])");

  record Row(int line, String image, List<Shape> shapes) {}

  final SourceFile file;
  final List<Row> rows = new ArrayList<>();
  private final int firstFrame;
  private final Map<String, List<String>> headers = new HashMap<>();
  private @Nullable Columns columns;

  private Table(SourceFile file, int firstFrame) {
    this.file = file;
    this.firstFrame = firstFrame;
  }

  static Table read(SourceFile file, int firstFrame) {
    Table table = new Table(file, firstFrame);
    int line = 0;
    try (CSVParser records = CSVParser.parse(file.stream(), dialect(file.path()))) {
      for (CSVRecord record : records) {
        line = (int) records.getCurrentLineNumber();
        table.add(line, record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList());
      }
      if (table.columns == null) {
        file.problem(0, "The header has no \"coords\" row.");
      }
    } catch (UncheckedIOException e) {
      file.problem(
          line + 1, "The CSV is damaged, so the rest is not read: " + Failures.describe(e));
    } catch (IOException e) {
      file.unreadable(e);
    }
    return table;
  }

  private void add(int line, List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (columns != null) {
      SourceFile frame = file.forFrame(firstFrame + rows.size());
      rows.add(new Row(line, columns.image(cells), columns.shapes(frame, line, cells)));
    } else {
      headers.put(cells.get(0).toLowerCase(Locale.ROOT), cells);
      columns = headers.containsKey("coords") ? new Columns(file, line, headers) : null;
    }
  }

  private static CSVFormat dialect(Path file) throws IOException {
    Matcher header = BODY_PARTS.matcher(Probe.of(file).head());
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(header.find() ? header.group(1) : ",")
        .setIgnoreSurroundingSpaces(true)
        .get();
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
