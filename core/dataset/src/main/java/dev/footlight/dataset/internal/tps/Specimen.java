package dev.footlight.dataset.internal.tps;

import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;

/** One record of a TPS file. */
final class Specimen {
  private final SourceFile file;
  private final int line;
  private final int declared;
  private final List<double[]> points = new ArrayList<>();
  private boolean pastLandmarks;
  private String image = "";
  private int imageLine;
  private String id = "";

  Specimen(SourceFile file, int line, String count) {
    this.file = file;
    this.line = line;
    this.declared = file.index(line, count);
  }

  void set(String key, String value, int at) {
    switch (key) {
      case "IMAGE" -> {
        image = value;
        imageLine = at;
      }
      case "ID" -> id = value;
      case "POINTS" -> file.reading().passOver("curve");
      default -> {}
    }
    pastLandmarks |=
        Set.of("CURVES", "OUTLINES", "POINTS", "CHAIN", "RADII").contains(key) || !points.isEmpty();
  }

  void addRow(Text.Line line) {
    if (pastLandmarks) {
      return;
    }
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

  Sample sample() {
    file.checkCount(line, declared, points.size(), "points");
    Sample sample = file.sample(image.isEmpty() ? line : imageLine);
    if (image.isEmpty()) {
      file.reading().count("Specimens that name no image", 1);
      sample.named(id.isEmpty() ? "specimen " + (file.frame() + 1) : id);
    } else {
      sample.image(image);
    }
    // With no image, a ground that leaves as much room above the points as below them.
    DoubleSummaryStatistics ys =
        points.stream()
            .filter(point -> Double.isFinite(point[0] + point[1]))
            .mapToDouble(point -> point[1])
            .summaryStatistics();
    return sample
        .assuming((int) Math.ceil(ys.getMax() + Math.max(0, ys.getMin())))
        .shapes(
            (width, height) -> {
              Shape.Builder shape = Shape.builder();
              points.forEach(point -> shape.point(point[0], height - point[1]));
              return points.isEmpty() ? List.of() : List.of(shape.build());
            });
  }
}
