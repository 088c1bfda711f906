package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One line of a label file: {@code class cx cy w h} and then the points, all in 0..1.
 *
 * @param values how many numbers each point has
 */
record Row(int line, double[] numbers, int values) {
  static final int BEFORE_POINTS = 5;
  private static final double SLACK = 0.01;
  private static final String DROPPED = ", so Ultralytics leaves this image out of training.";

  static Optional<Row> read(SourceFile file, Text.Line line, YoloConfig config) {
    List<String> words = Numbers.row(line);
    if (words.size() < BEFORE_POINTS) {
      file.problem(
          line.number(), "Expected a class and a box, but found " + Text.quote(line.text()) + ".");
      return Optional.empty();
    }
    double[] numbers =
        words.stream().mapToDouble(word -> file.number(line.number(), word)).toArray();
    Row row = new Row(line.number(), numbers, valuesThatFit(numbers, config));
    row.checkLength(file, config);
    row.checkRange(file, config);
    return Optional.of(row);
  }

  /** A row with the right number of points in the other form is read in that form. */
  private static int valuesThatFit(double[] numbers, YoloConfig config) {
    int length = numbers.length - BEFORE_POINTS;
    boolean flags = hasFlagsInThirds(numbers);
    if (config.values() == 2) {
      return length == 3L * config.points() && (flags || config.points() > 1) ? 3 : 2;
    }
    return length == 2L * config.points() && !(flags && length % 3 == 0) ? 2 : 3;
  }

  static boolean hasFlagsInThirds(double[] numbers) {
    return thirds(numbers).allMatch(Row::isFlag);
  }

  private static DoubleStream thirds(double[] numbers) {
    return IntStream.iterate(BEFORE_POINTS + 2, i -> i < numbers.length, i -> i + 3)
        .mapToDouble(i -> numbers[i]);
  }

  /** The share of its points that lie in or near its box, if each has that many values. */
  static double shareInBox(double[] numbers, int values) {
    return IntStream.iterate(BEFORE_POINTS, i -> i + 1 < numbers.length, i -> i + values)
        .filter(i -> numbers[i] > 0 || numbers[i + 1] > 0)
        .map(i -> isInBox(numbers, i) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isInBox(double[] n, int at) {
    return Math.abs(n[at] - n[1]) <= n[3] / 2 + SLACK
        && Math.abs(n[at + 1] - n[2]) <= n[4] / 2 + SLACK;
  }

  private static boolean isFlag(double value) {
    return value == 0 || value == 1 || value == 2;
  }

  private void checkLength(SourceFile file, YoloConfig config) {
    if (values != config.values()) {
      file.problem(
          line,
          "The row fits kpt_shape [%s, %s], not [%s, %s]%s"
              .formatted(size(), values, size(), config.values(), DROPPED));
    }
    file.checkCount(line, config.points(), size(), "points");
    if (size() != config.points() || (numbers.length - BEFORE_POINTS) % values == 0) {
      return;
    }
    if (values == 3 && hasFlagsInThirds(numbers)) {
      file.problem(line, "The row has a number too many" + DROPPED);
    } else {
      file.reading().note("A number after the last point is taken for a confidence, and dropped.");
    }
  }

  private void checkRange(SourceFile file, YoloConfig config) {
    if (config.classCount() > 0 && numbers[0] >= config.classCount()) {
      file.problem(
          line, "There is no class %s among %s%s".formatted(type(), config.classCount(), DROPPED));
    }
    for (int i = 0; i < BEFORE_POINTS + size() * values; i++) {
      boolean coordinate = i >= BEFORE_POINTS && (i - BEFORE_POINTS) % values < 2;
      if (numbers[i] < -SLACK || (coordinate && numbers[i] > 1 + SLACK)) {
        file.problem(line, "A value is outside 0 to 1" + DROPPED);
        return;
      }
    }
  }

  private int size() {
    return (numbers.length - BEFORE_POINTS) / values;
  }

  private String type() {
    return String.valueOf((long) numbers[0]);
  }

  boolean hasConfidences() {
    return values == 3 && thirds(numbers).anyMatch(value -> value > 0 && value < 1);
  }

  boolean hasVisibleFlag() {
    return values == 3 && thirds(numbers).anyMatch(value -> value == 2);
  }

  /** A model writes 0 0 for a point that it did not see, whatever its confidence. */
  Shape shape(YoloConfig config, int width, int height, boolean predicted) {
    double[] n = numbers;
    Shape.Builder shape = Shape.builder().label(config.classes().getOrDefault(type(), type()));
    Shapes.withBox(
        shape, (n[1] - n[3] / 2) * width, (n[2] - n[4] / 2) * height, n[3] * width, n[4] * height);
    for (int i = BEFORE_POINTS; i + values <= n.length; i += values) {
      Shapes.addPoint(shape, n[i] * width, n[i + 1] * height, visibility(i, predicted));
    }
    if (predicted && values == 3) {
      shape.scores(thirds(n).toArray());
    }
    List<String> names =
        config
            .pointNames()
            .getOrDefault(
                type(),
                config
                    .pointNames()
                    .getOrDefault(config.classes().getOrDefault(type(), ""), List.of()));
    return shape.names(names.stream().limit(size()).toList()).build();
  }

  private double visibility(int at, boolean predicted) {
    if (values == 2) {
      return numbers[at] < 0 || numbers[at + 1] < 0 ? 0 : 2;
    }
    if (predicted) {
      return numbers[at + 2] > 0 && (numbers[at] != 0 || numbers[at + 1] != 0) ? 2 : 0;
    }
    return numbers[at + 2];
  }
}
