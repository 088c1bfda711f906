package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.DatasetException;
import dev.footlight.model.Problem;
import dev.footlight.model.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes small datasets for tests. */
record Folder(Path root) {
  static final int WIDTH = 200;
  static final int HEIGHT = 100;

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path image(String name) {
    return write(name, encode(new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB), "png"));
  }

  Folder sub(String name) {
    return new Folder(root.resolve(name));
  }

  FileDataset open(String name) throws DatasetException {
    return DatasetReader.create().open(root.resolve(name));
  }

  static byte[] encode(BufferedImage image, String format) {
    try {
      var bytes = new ByteArrayOutputStream();
      assertThat(ImageIO.write(image, format, bytes)).isTrue();
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first shape's points, as "x,y" or "-". */
  static List<String> points(FileDataset dataset, int frame) {
    return points(dataset.outline(frame).shapes().get(0));
  }

  static List<String> points(Shape shape) {
    return IntStream.range(0, shape.size())
        .mapToObj(i -> shape.isLabelled(i) ? round(shape.x(i)) + "," + round(shape.y(i)) : "-")
        .toList();
  }

  static String round(double value) {
    return BigDecimal.valueOf(Math.rint(value * 1000) / 1000).stripTrailingZeros().toPlainString();
  }

  /** Without those that only say what the format's own tool would not take. */
  static List<String> faults(FileDataset dataset) {
    return problems(dataset).stream()
        .filter(
            problem -> !problem.contains("so dlib refuses") && !problem.contains("outside 0 to 1"))
        .toList();
  }

  static List<String> problems(FileDataset dataset) {
    return dataset.problems().stream().map(Problem::toString).toList();
  }
}
