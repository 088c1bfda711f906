package dev.footlight.cli.internal.demo;

import static java.util.stream.Collectors.joining;

import dev.footlight.model.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the demo dataset. */
public final class Demo {
  private Demo() {}

  /** The demo's model file in that data folder, written if it is not there. */
  public static Path in(Path dataFolder) throws IOException {
    // "demo" may hold the twelve faces of release 0.1.0, with pins on them.
    Path folder = dataFolder.resolve("demo-faces");
    Path model = folder.resolve("faces.smd");
    if (Files.exists(model)) {
      return model;
    }
    Files.createDirectories(folder);
    String pairs = writeFaces(folder);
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

  /** Returns the model's lines for them. */
  private static String writeFaces(Path folder) throws IOException {
    List<Face> faces = Cast.faces();
    try {
      return IntStream.range(0, faces.size())
          .parallel()
          .mapToObj(frame -> writeFace(folder, frame, faces.get(frame)))
          .collect(joining());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String writeFace(Path folder, int frame, Face face) {
    String name = String.format(Locale.ROOT, "face-%03d", frame + 1);
    try {
      Files.write(
          folder.resolve(name + ".jpg"),
          Camera.take(pen -> Portrait.paint(face, Cast.sitter(frame), pen)));
      Files.writeString(folder.resolve(name + ".pts"), points(face, frame));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "  " + name + ".pts : " + name + ".jpg\n";
  }

  private static String points(Face face, int frame) {
    List<Point> points = Slips.label(frame, face.points.stream().map(Camera::inPicture).toList());
    return points.stream()
        .map(point -> rounded(point.x()) + " " + rounded(point.y()))
        .collect(joining("\n", "version: 1\nn_points: " + points.size() + "\n{\n", "\n}\n"));
  }

  private static double rounded(double value) {
    return Math.rint(value * 100) / 100;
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
