package dev.footlight.dataset.internal.pts;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses one {@code .pts} file. */
public final class PtsFile {
  private static final Pattern COUNT = Pattern.compile("(?i)n_points\\s*+:\\s*+([^\\s{]++)");

  /** A line's numbers. It may hold several points, or one with its depth, or a broken one. */
  record Row(Text.Line line, List<String> words) {
    int points() {
      return words.size() == 3 ? 1 : (words.size() + 1) / 2;
    }
  }

  private PtsFile() {}

  /** The origin to use, which the user may have chosen. It is noted, since no file declares it. */
  public static int origin(Reading reading, int usual) {
    int origin = reading.origin().orElse(usual);
    reading.note(
        "The .pts files are taken to count pixels from "
            + origin
            + "; --origin "
            + (1 - origin)
            + " says otherwise.");
    return origin;
  }

  /** Gives the sample the points that are there, moved so that they count from 0. */
  public static Sample read(SourceFile file, int origin, Sample sample) {
    List<Text.Line> lines = withoutTitle(file.lines("//"));
    Shape.Builder points = Shape.builder();
    rows(lines).forEach(row -> addPoints(row, file, origin, points));
    Shape shape = points.build();
    checkCount(lines, file, shape.size());
    return sample
        .pointsFrom(file)
        .shapes(shape.size() == 0 ? List.of() : List.of(shape))
        .editedBy(new PtsEditor(origin));
  }

  static List<Row> rowsIn(RawText text) {
    return rows(withoutTitle(text.lines("//")));
  }

  private static List<Row> rows(List<Text.Line> lines) {
    List<Row> rows = new ArrayList<>();
    for (Text.Line line : lines.subList(startsWithABareCount(lines) ? 1 : 0, lines.size())) {
      String text = line.text();
      if (!text.contains(":") || text.contains("{")) {
        Text.Line body =
            new Text.Line(
                line.number(), text.substring(text.indexOf('{') + 1).replace('}', ' ').strip());
        rows.add(new Row(body, Numbers.row(body)));
      }
    }
    return rows;
  }

  /** A broken row still takes its place, so that the points after it keep their indices. */
  private static void addPoints(Row row, SourceFile file, int origin, Shape.Builder shape) {
    List<String> words = row.words();
    int line = row.line().number();
    if (words.size() == 3) {
      file.reading().note("A third column is taken for depth, and dropped.");
    } else if (words.size() % 2 == 1) {
      file.problem(line, "Expected x and y, but found " + Text.quote(row.line().text()) + ".");
    }
    for (int i = 0; i < 2 * row.points(); i += 2) {
      if (i + 1 < words.size()) {
        shape.point(
            fromZero(file.number(line, words.get(i)), origin),
            fromZero(file.number(line, words.get(i + 1)), origin));
      } else {
        shape.unlabelledPoint();
      }
    }
  }

  private static void checkCount(List<Text.Line> lines, SourceFile file, int found) {
    Text.Line count = startsWithABareCount(lines) ? lines.get(0) : null;
    for (Text.Line line : lines) {
      if (line.text().contains(":")) {
        Matcher header = COUNT.matcher(line.text());
        count = header.find() ? new Text.Line(line.number(), header.group(1)) : count;
      }
    }
    int declared = count == null ? -1 : file.index(count.number(), count.text());
    if (declared < 0 && found == 0) {
      file.problem(0, "The file has no points.");
    }
    file.checkCount(count == null ? 0 : count.number(), declared, found, "points");
  }

  /** A title is whatever comes before the brace, or else before the first line with a number. */
  private static List<Text.Line> withoutTitle(List<Text.Line> lines) {
    boolean braced = lines.stream().anyMatch(line -> line.text().contains("{"));
    int title =
        (int)
            lines.stream()
                .takeWhile(line -> braced ? !line.text().contains("{") : isWords(line))
                .count();
    Stream<Text.Line> counts =
        lines.stream()
            .limit(title)
            .filter(line -> COUNT.matcher(line.text()).find() || isBareCount(line));
    return Stream.concat(counts, lines.stream().skip(title)).toList();
  }

  private static boolean isWords(Text.Line line) {
    return Numbers.row(line).stream()
        .findFirst()
        .filter(word -> Numbers.parse(word).isEmpty())
        .isPresent();
  }

  private static boolean startsWithABareCount(List<Text.Line> lines) {
    return !lines.isEmpty() && isBareCount(lines.get(0));
  }

  private static boolean isBareCount(Text.Line line) {
    return Numbers.parseIndex(line.text()).isPresent() && !line.text().contains(",");
  }

  private static double fromZero(double value, int origin) {
    return origin == 0 ? value : Numbers.tidy(value - origin);
  }
}
