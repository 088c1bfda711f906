package dev.footlight.dataset.internal.imm;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Mesh;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An {@code .asf} file, or a folder of them: a count, rows of points in 0..1, and the image's name.
 */
public final class ImmFormat implements Format {
  private static final int LONGEST_TITLE = 10;
  private static final Pattern COUNT_THEN_ROW =
      Pattern.compile(
          "(?m)^[ \\t]*+\\d++[ \\t]++\\d++(?:[ \\t]++[-+.,\\deE]++){2}(?:[ \\t]++\\d++){3}");

  @Override
  public String id() {
    return "imm";
  }

  @Override
  public String title() {
    return "IMM .asf";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("asf");
  }

  @Override
  public boolean isOneFileAFrame() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    boolean countFirst =
        probe
            .head()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(probe.extension().equals("asf") ? LONGEST_TITLE : 1)
            .anyMatch(line -> Numbers.parseIndex(line).isPresent());
    return probe.head().contains("AAM Shape File")
        || (countFirst && (probe.extension().equals("asf") || probe.has(COUNT_THEN_ROW)));
  }

  @Override
  public List<Sample> read(Reading all, List<Path> files) {
    return all.each(files, (reading, path, index) -> sample(reading.file(path).forFrame(index)));
  }

  private static Sample sample(SourceFile file) {
    List<Text.Line> lines =
        file.lines("").stream()
            .filter(line -> !line.text().startsWith("#"))
            .dropWhile(ImmFormat::isTitle)
            .toList();
    if (lines.isEmpty()) {
      file.problem(0, "The file has no points.");
      return file.sample(0).imageOfSameName();
    }
    Text.Line last = lines.get(lines.size() - 1);
    boolean namesImage =
        lines.size() > 1
            && !last.words().stream().allMatch(word -> Numbers.parse(word).isPresent());
    List<double[]> points = new ArrayList<>();
    Mesh mesh = new Mesh();
    for (Text.Line line : lines.subList(1, lines.size() - (namesImage ? 1 : 0))) {
      List<String> row = line.words();
      if (row.size() < 4) {
        file.problem(
            line.number(),
            "Expected path, type, x and y, but found " + Text.quote(line.text()) + ".");
        points.add(new double[] {Double.NaN, Double.NaN});
        continue;
      }
      // The end of an open path connects to itself.
      int to = row.size() >= 7 ? file.index(line.number(), row.get(6)) : -1;
      if (to >= 0 && to != points.size()) {
        mesh.add(file, line.number(), points.size(), to);
      }
      points.add(
          new double[] {
            file.number(line.number(), row.get(2)), file.number(line.number(), row.get(3))
          });
    }
    file.checkCount(
        lines.get(0).number(),
        file.index(lines.get(0).number(), lines.get(0).text()),
        points.size(),
        "points");
    Sample sample =
        file.sample(namesImage ? last.number() : 0)
            .editedBy(new ImmEditor(lines.stream().skip(1).mapToInt(Text.Line::number).toArray()))
            .shapes(
                (width, height) ->
                    points.isEmpty() ? List.of() : List.of(shape(points, mesh, width, height)));
    // Copies of the database have their bitmaps converted, with the old names left in the files.
    return namesImage
        ? sample.image(Wanted.at(last.text())).orElse(Wanted.imageFor(file.path()), "")
        : sample.imageOfSameName();
  }

  private static boolean isTitle(Text.Line line) {
    List<String> words = line.words();
    return words.stream().limit(2).anyMatch(word -> Numbers.parse(word).isEmpty());
  }

  private static Shape shape(List<double[]> points, Mesh mesh, int width, int height) {
    Shape.Builder shape = Shape.builder();
    points.forEach(point -> shape.point(point[0] * width, point[1] * height));
    return mesh.applyTo(shape, points.size()).build();
  }
}
