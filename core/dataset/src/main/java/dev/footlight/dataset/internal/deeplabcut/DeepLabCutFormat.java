package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** DeepLabCut's CSV: header rows that name each column, then a row a frame. */
public final class DeepLabCutFormat implements Format {
  private static final Pattern BODY_PARTS =
      Pattern.compile("(?im)^[ \"]*+bodyparts[ \"]*+([,;\\t|])");

  @Override
  public String id() {
    return "deeplabcut";
  }

  @Override
  public String title() {
    return "DeepLabCut";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("csv", "tsv");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(BODY_PARTS);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    SourceFile file = reading.file(files.get(0));
    List<Sample> samples = new ArrayList<>();
    int line = 0;
    try (CSVParser rows = CSVParser.parse(file.stream(), dialect(file.path()))) {
      Map<String, List<String>> headers = new HashMap<>();
      Columns columns = null;
      for (CSVRecord row : rows) {
        line = (int) rows.getCurrentLineNumber();
        List<String> cells = row.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (columns != null) {
          samples.add(columns.sample(file.forFrame(samples.size()), line, cells));
        } else {
          headers.put(cells.get(0).toLowerCase(Locale.ROOT), cells);
          columns = headers.containsKey("coords") ? new Columns(file, line, headers) : null;
        }
      }
      if (columns == null) {
        file.problem(0, "The header has no \"coords\" row.");
      }
    } catch (UncheckedIOException e) {
      file.problem(
          line + 1, "The CSV is damaged, so the rest is not read: " + Failures.describe(e));
    } catch (IOException e) {
      file.unreadable(e);
    }
    return samples;
  }

  private static CSVFormat dialect(Path file) throws IOException {
    Matcher header = BODY_PARTS.matcher(Probe.of(file).head());
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(header.find() ? header.group(1) : ",")
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
