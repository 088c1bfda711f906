package dev.footlight.cli.internal.demo;

import static java.util.stream.Collectors.joining;

import dev.footlight.model.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes the demo dataset. */
public final class Demo {
  private static final List<Portrait.Sitter> SITTERS =
      List.of(
          new Portrait.Sitter(0xe8b894, 0x4a2f25, 0x4f7a5a, 0x2f6f8f, 0x8fb3c4, 1.2),
          new Portrait.Sitter(0x9c6644, 0x221a1a, 0x4a2c17, 0xd9a441, 0xb7c4a0, 0.1),
          new Portrait.Sitter(0xf3cdb0, 0xb5652e, 0x4a78a8, 0x3f5e4b, 0xc9b6cf, 0.75));
  private static final List<Face.Look> LOOKS =
      List.of(
          new Face.Look(0.05, 0, 0.02, 0.7, 0, 1, 0.3),
          new Face.Look(-0.28, 0.04, -0.07, 1, 0.6, 0.85, 0.5),
          new Face.Look(0.3, -0.08, 0.1, 0.25, 0, 1, 0),
          new Face.Look(-0.1, 0.1, 0.14, 0.1, 0.9, 1.3, 1));

  /** A point that is off by some pixels, so that there is something to review. */
  private record Slip(int frame, int point, double right, double down) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(0, 54, 24, 16),
          new Slip(2, 36, -20, 14),
          new Slip(5, 8, 6, 30),
          new Slip(7, 30, 24, -8),
          new Slip(10, 24, 4, -26));

  private Demo() {}

  /** The demo's model file in that data folder, written if it is not there. */
  public static Path in(Path dataFolder) throws IOException {
    Path folder = dataFolder.resolve("demo");
    Path model = folder.resolve("faces.smd");
    if (Files.exists(model)) {
      return model;
    }
    Files.createDirectories(folder);
    StringBuilder pairs = new StringBuilder();
    for (int i = 0; i < SITTERS.size() * LOOKS.size(); i++) {
      String name = String.format(Locale.ROOT, "face-%02d", i + 1);
      Face face = new Face(LOOKS.get(i % LOOKS.size()));
      if (!ImageIO.write(
          Portrait.of(face, SITTERS.get(i % SITTERS.size())),
          "png",
          folder.resolve(name + ".png").toFile())) {
        throw new IOException("This Java cannot write PNG files.");
      }
      Files.writeString(folder.resolve(name + ".pts"), points(face, i));
      pairs.append("  " + name + ".pts : " + name + ".png\n");
    }
    Files.writeString(
        folder.resolve("faces.parts"),
        part("Jaw", 0, 16, "open")
            + part("RightBrow", 17, 21, "open")
            + part("LeftBrow", 22, 26, "open")
            + part("NoseBridge", 27, 30, "open")
            + part("Nostrils", 31, 35, "open")
            + part("RightEye", 36, 41, "closed")
            + part("LeftEye", 42, 47, "closed")
            + part("OuterLips", 48, 59, "closed")
            + part("InnerLips", 60, 67, "closed"));
    // Last, so that a start that was cut short draws it all again.
    return Files.writeString(
        model,
        "model_name: faces\n"
            + "model_dir: ./\n"
            + "parts_file: faces\n"
            + "image_dir: ./\n"
            + "points_dir: ./\n"
            + "training_set:\n"
            + "{\n"
            + pairs
            + "}\n");
  }

  private static String points(Face face, int frame) {
    List<Point> points = new ArrayList<>(face.points);
    SLIPS.stream()
        .filter(slip -> slip.frame() == frame)
        .forEach(
            slip -> {
              Point right = points.get(slip.point());
              points.set(
                  slip.point(), new Point(right.x() + slip.right(), right.y() + slip.down()));
            });
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.2f %.2f", point.x(), point.y()))
        .collect(joining("\n", "version: 1\nn_points: " + points.size() + "\n{\n", "\n}\n"));
  }

  private static String part(String name, int first, int last, String form) {
    return "part \""
        + name
        + "\" { indices("
        + IntStream.rangeClosed(first, last).mapToObj(Integer::toString).collect(joining(","))
        + ") form "
        + form
        + "_boundary }\n";
  }
}
