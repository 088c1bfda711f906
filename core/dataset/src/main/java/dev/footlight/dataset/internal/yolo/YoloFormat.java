package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** YOLO pose. A label row is {@code class cx cy w h} and then the points, all in 0..1. */
public final class YoloFormat implements Format {
  private static final Pattern KEY = Pattern.compile("(?m)^[ \"']*+kpt_shape[ \\t\"']*+:");
  private static final int BEFORE_POINTS = 5;

  private record Row(String type, double[] numbers) {}

  @Override
  public String id() {
    return "yolo";
  }

  @Override
  public String title() {
    return "YOLO pose";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("yaml", "yml");
  }

  @Override
  public boolean turnsByExif() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(KEY);
  }

  @Override
  public List<Sample> read(Reading all, List<Path> files) {
    SourceFile yaml = all.file(files.get(0));
    return YoloConfig.read(yaml)
        .map(
            config ->
                all.each(
                    Splits.list(yaml, config),
                    (reading, item, index) -> sample(reading, config, item, index)))
        .orElse(List.of());
  }

  private static Sample sample(Reading reading, YoloConfig config, Splits.Item item, int index) {
    Sample sample = reading.file(item.listedIn()).sample(item.line());
    Path image = item.image();
    if (image != null) {
      sample.image(image);
    } else if (item.written().isEmpty()) {
      sample.imageOfSameName();
    } else {
      sample.image(item.written());
    }
    Path labels = item.labels();
    if (labels == null) {
      reading.count("Images with no label file, taken for backgrounds", 1);
      return sample;
    }
    SourceFile file = reading.file(labels).forFrame(index);
    List<Row> rows =
        file.lines("#").stream().flatMap(line -> row(file, line, config).stream()).toList();
    return sample
        .pointsFrom(file)
        .shapes(
            (width, height) ->
                rows.stream().map(row -> shape(row, config, width, height)).toList());
  }

  private static Optional<Row> row(SourceFile file, Text.Line line, YoloConfig config) {
    List<String> words = Numbers.row(line);
    if (words.size() < BEFORE_POINTS) {
      file.problem(
          line.number(), "Expected a class and a box, but found " + Text.quote(line.text()) + ".");
      return Optional.empty();
    }
    int found = (words.size() - BEFORE_POINTS) / config.values();
    file.checkCount(line.number(), config.points(), found, "points");
    if (found == config.points() && (words.size() - BEFORE_POINTS) % config.values() != 0) {
      file.reading().note("A number after the last point is taken for a confidence, and dropped.");
    }
    double[] numbers =
        words.stream().mapToDouble(word -> file.number(line.number(), word)).toArray();
    return Optional.of(new Row(String.valueOf((long) numbers[0]), numbers));
  }

  private static Shape shape(Row row, YoloConfig config, int width, int height) {
    double[] n = row.numbers();
    Shape.Builder shape =
        Shape.builder().label(config.classes().getOrDefault(row.type(), row.type()));
    Shapes.withBox(
        shape, (n[1] - n[3] / 2) * width, (n[2] - n[4] / 2) * height, n[3] * width, n[4] * height);
    int size = 0;
    for (int i = BEFORE_POINTS; i + config.values() <= n.length; i += config.values(), size++) {
      Shapes.addPoint(shape, n[i] * width, n[i + 1] * height, config.values() == 3 ? n[i + 2] : 2);
    }
    return shape
        .names(
            config.pointNames().getOrDefault(row.type(), List.of()).stream().limit(size).toList())
        .build();
  }
}
