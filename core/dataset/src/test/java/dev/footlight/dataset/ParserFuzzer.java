package dev.footlight.dataset;

import dev.footlight.image.internal.Images;
import dev.footlight.model.DatasetException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Jazzer's target for the parsers that we wrote. {@code testing/fuzz} runs it. */
public final class ParserFuzzer {
  private static final String MODEL =
      "model_name: m\n"
          + "curves_path: m.crvs\n"
          + "points_dir: ./\n"
          + "x: { y: 1 }\n"
          + "training_set: { a.pts : a.png }\n";
  private static final String POINTS = "version: 1\nn_points: 4\n{\n1 1\n9 1\n5 9\n7 7\n}\n";

  /** A valid file for each parser. The fuzzer replaces one of them. */
  static final Map<String, String> FILES =
      Map.of(
          "m.smd", MODEL,
          "a.pts", POINTS,
          "m.tri", "n_triangles: 1\n{\n{ v1: 0 v2: 1 v3: 2 }\n}\n",
          "m.parts", "part \"A\" { indices(0,1,2) form closed_boundary }\n",
          "m.crvs", "curves: { curve: { open: false indices: { 0:2 3 } } }\n",
          "t.tps", "LM=2\n1 2\n-1 -1\nCURVES=1\nPOINTS=1\n3 4\nIMAGE=a.png\nID=1\n",
          "a.asf", "# AAM Shape File\n2\n0 4 0.5 0.5 0 0 1\n0 4 0.2 0.2 1 0 1\na.png\n",
          "labels.txt", "0 0.5 0.5 1 1 0.1 0.2 2\n",
          "a.ppm", "P3\n# c\n2 1 255\n1 2 3 4 5 6\n");

  private static Folder folder;
  private static String target;

  private ParserFuzzer() {}

  /** The arguments are the file to replace, a folder to work in, and the corpus folder to seed. */
  public static void fuzzerInitialize(String[] arguments) {
    target = arguments[0];
    folder = prepare(Path.of(arguments[1]), target);
    new Folder(Path.of(arguments[2])).write("seed", FILES.get(target));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    read(folder, target, input);
  }

  static Folder prepare(Path work, String target) {
    var made = new Folder(work.resolve("set"));
    // With no triangles given, fuzzed points reach the Delaunay mesh too.
    FILES.forEach(
        (name, text) -> {
          if (!(target.equals("a.pts") && name.equals("m.tri"))) {
            made.write(name, text);
          }
        });
    made.write("d.yaml", "train: images\nkpt_shape: [1, 3]\n");
    Stream.of("a.png", "images/a.png").forEach(made::image);
    return made;
  }

  /** Returns whether the input was accepted. Anything thrown is a fault. */
  static boolean read(Folder in, String name, byte[] input) {
    try {
      if (name.equals("a.ppm")) {
        return input.length > 0 && input[0] == 'P' && Images.decode(input).getWidth() > 0;
      }
      in.write(name.equals("labels.txt") ? "labels/a.txt" : name, input);
      return in.open(
                  switch (name) {
                    case "t.tps", "a.asf" -> name;
                    case "labels.txt" -> "d.yaml";
                    default -> "m.smd";
                  })
              .size()
          > 0;
    } catch (DatasetException | IOException refused) {
      return false;
    }
  }
}
