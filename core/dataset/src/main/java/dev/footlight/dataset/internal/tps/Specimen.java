package dev.footlight.dataset.internal.tps;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Edge;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One record of a TPS file: its landmarks, and then the points of its curves. */
final class Specimen {
  private enum Block {
    LANDMARKS,
    CURVE,
    OUTLINE,
    NONE
  }

  /** Where a block's points start, and how many it declares. */
  private record Run(int line, int first, int declared) {}

  private final SourceFile file;
  private final int line;
  private final List<double[]> points = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private Block block = Block.LANDMARKS;
  private boolean inOutlines;
  private Text.Line image;
  private Text.Line id;
  private Text.@Nullable Line curves;

  Specimen(SourceFile file, int line, String count) {
    this.file = file;
    this.line = line;
    image = new Text.Line(line, "");
    id = image;
    runs.add(new Run(line, 0, file.index(line, count)));
  }

  void set(String key, String value, int at) {
    switch (key) {
      case "IMAGE" -> image = new Text.Line(at, value);
      case "ID" -> id = new Text.Line(at, value);
      case "CURVES" -> {
        curves = new Text.Line(at, value);
        inOutlines = false;
      }
      case "OUTLINES" -> inOutlines = true;
      default -> {}
    }
    if (key.equals("POINTS") && !inOutlines) {
      block = Block.CURVE;
      runs.add(new Run(at, points.size(), file.index(at, value)));
    } else if (Set.of("POINTS", "CHAIN", "RADII").contains(key)) {
      block = Block.OUTLINE;
      file.reading().passOver("outline");
    } else if (!points.isEmpty() || key.equals("CURVES") || key.equals("OUTLINES")) {
      block = Block.NONE;
    }
  }

  void addRow(Text.Line line) {
    if (block == Block.OUTLINE || block == Block.NONE) {
      file.reading()
          .count(
              "Rows that follow no LM= or POINTS=, which are not read",
              block == Block.NONE ? 1 : 0);
      return;
    }
    lines.add(line.number());
    List<String> row = Numbers.row(line);
    if (row.size() == 3) {
      file.reading().note("A third column is taken for depth, and dropped.");
    }
    if (row.size() == 2 || row.size() == 3) {
      double x = file.number(line.number(), row.get(0));
      double y = file.number(line.number(), row.get(1));
      points.add(new double[] {x == -1 && y == -1 ? Double.NaN : x, y});
    } else {
      file.problem(line.number(), "Expected x and y, but found " + Text.quote(line.text()) + ".");
      points.add(new double[] {Double.NaN, Double.NaN});
    }
  }

  /** Where the landmarks and each curve begin. */
  List<Integer> starts() {
    return runs.stream().map(Run::first).toList();
  }

  Sample sample() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      int end = i + 1 < runs.size() ? runs.get(i + 1).first() : points.size();
      file.checkCount(run.line(), run.declared(), end - run.first(), "points");
      IntStream.range(run.first() + 1, i == 0 ? 0 : end)
          .forEach(to -> edges.add(new Edge(to - 1, to)));
    }
    if (curves != null) {
      file.checkCount(
          curves.number(), file.index(curves.number(), curves.text()), runs.size() - 1, "curves");
    }
    // With no image, a ground that leaves as much room above the points as below them.
    DoubleSummaryStatistics ys =
        points.stream()
            .filter(point -> Double.isFinite(point[0] + point[1]))
            .mapToDouble(point -> point[1])
            .summaryStatistics();
    return withImage()
        .editedBy(new TpsEditor(lines))
        .assuming((int) Math.ceil(ys.getMax() + Math.max(0, ys.getMin())))
        .shapes((width, height) -> points.isEmpty() ? List.of() : List.of(shape(height, edges)));
  }

  private Shape shape(int height, List<Edge> edges) {
    Shape.Builder shape = Shape.builder().edges(edges);
    points.forEach(point -> shape.point(point[0], height - point[1]));
    return shape.build();
  }

  /** geomorph writes the image's name as the ID. A bare number is only a count. */
  private Sample withImage() {
    if (!image.text().isEmpty()) {
      return file.sample(image.number()).image(image.text());
    }
    boolean isAName = !id.text().isEmpty() && Numbers.parse(id.text()).isEmpty();
    if (FilePaths.isImage(id.text())
        || (isAName && file.reading().finder().hasBelow(Wanted.at(id.text())))) {
      return file.sample(id.number()).image(id.text());
    }
    file.reading().count("Specimens that name no image", 1);
    return file.sample(line)
        .named(id.text().isEmpty() ? "specimen " + (file.frame() + 1) : id.text());
  }
}
