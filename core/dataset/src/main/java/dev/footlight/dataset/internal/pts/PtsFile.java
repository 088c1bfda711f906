package dev.footlight.dataset.internal.pts;

import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses one {@code .pts} file. */
public final class PtsFile {
  private static final Pattern COUNT = Pattern.compile("(?i)n_points\\s*+:\\s*+([^\\s{]++)");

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

  /** The points that are there, moved so that they count from 0. */
  public static Shape read(SourceFile file, int origin) {
    Shape.Builder shape = Shape.builder();
    int declared = -1;
    int declaredAt = 0;
    int found = 0;
    List<Text.Line> lines = withoutTitle(file.lines("//"));
    for (Text.Line line : lines) {
      String text = line.text();
      boolean header = text.contains(":");
      Matcher count = COUNT.matcher(text);
      boolean bareCount = line.equals(lines.get(0)) && isBareCount(line);
      if (bareCount || (header && count.find())) {
        declared = file.index(line.number(), bareCount ? text : count.group(1));
        declaredAt = line.number();
      }
      if (bareCount || (header && !text.contains("{"))) {
        continue;
      }
      String body = text.substring(text.indexOf('{') + 1).replace('}', ' ').strip();
      List<String> row = Numbers.row(new Text.Line(line.number(), body));
      if (row.size() == 3) {
        file.reading().note("A third column is taken for depth, and dropped.");
      } else if (row.size() % 2 == 1) {
        file.problem(line.number(), "Expected x and y, but found " + Text.quote(body) + ".");
      }
      // A broken row still takes its place, so that the points after it keep their indices.
      for (int i = 0; i < (row.size() == 3 ? 2 : row.size()); i += 2, found++) {
        if (i + 1 < row.size()) {
          shape.point(
              fromZero(file.number(line.number(), row.get(i)), origin),
              fromZero(file.number(line.number(), row.get(i + 1)), origin));
        } else {
          shape.unlabelledPoint();
        }
      }
    }
    if (declared < 0 && found == 0) {
      file.problem(0, "The file has no points.");
    }
    file.checkCount(declaredAt, declared, found, "points");
    return shape.build();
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

  private static boolean isBareCount(Text.Line line) {
    return Numbers.parseIndex(line.text()).isPresent() && !line.text().contains(",");
  }

  private static double fromZero(double value, int origin) {
    return origin == 0 ? value : Numbers.tidy(value - origin);
  }
}
