package dev.footlight.benchmarks;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Large datasets, the same each time. */
public final class Generated {
  private Generated() {}

  /**
   * As COCO's own person file: 17 points and an outline for each person, and 2.5 people to an
   * image.
   */
  public static Path coco(Path file, int people) throws IOException {
    return coco(
        file,
        people,
        Walkers.NAMES,
        random -> join(17, ",", () -> random.nextInt(640) + "," + random.nextInt(480) + ",2"));
  }

  static Path coco(Path file, int people, List<String> names, Function<Random, String> keypoints)
      throws IOException {
    Random random = new Random(1);
    int images = people * 2 / 5;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("{\"images\":[");
      for (int i = 0; i < images; i++) {
        out.write(
            (i == 0 ? "" : ",")
                + "{\"id\":"
                + i
                + ",\"file_name\":\""
                + i
                + ".jpg\",\"width\":640,\"height\":480}");
      }
      out.write("],\"annotations\":[");
      for (int i = 0; i < people; i++) {
        out.write(
            (i == 0 ? "" : ",")
                + "{\"id\":"
                + i
                + ",\"image_id\":"
                + i % images
                + ",\"category_id\":1,\"iscrowd\":0,\"bbox\":[10.5,20.25,300.5,400.75],\"segmentation\":[["
                + join(214, ",", () -> Double.toString(random.nextInt(48_000) / 100.0))
                + "]],\"keypoints\":["
                + keypoints.apply(random)
                + "]}");
      }
      out.write(
          "],\"categories\":[{\"id\":1,\"name\":\"person\",\"skeleton\":[[1,2]],\"keypoints\":["
              + names.stream().collect(Collectors.joining("\",\"", "\"", "\""))
              + "]}]}");
    }
    return file;
  }

  /** Files of 68 points, each beside a small image. */
  public static Path points(Path folder, int count) throws IOException {
    Random random = new Random(1);
    byte[] image = jpeg(64, 48, 1);
    Files.createDirectories(folder);
    for (int i = 0; i < count; i++) {
      Files.write(folder.resolve("face" + i + ".jpg"), image);
      Files.writeString(
          folder.resolve("face" + i + ".pts"),
          "version: 1\nn_points: 68\n{\n" + join(68, "\n", () -> point(random)) + "\n}\n");
    }
    return folder;
  }

  /** A DeepLabCut project of 20 points a frame. Returns its last table. */
  static Path project(Path folder, int videos, int frames) throws IOException {
    Random random = new Random(1);
    byte[] image = jpeg(64, 48, 1);
    String parts =
        IntStream.range(0, 20).mapToObj(i -> ",p" + i + ",p" + i).collect(Collectors.joining());
    String header =
        "scorer" + ",me".repeat(40) + "\nbodyparts" + parts + "\ncoords" + ",x,y".repeat(20) + "\n";
    StringBuilder config =
        new StringBuilder("Task: t\nscorer: me\nskeleton: [[p0, p1]]\nvideo_sets:\n");
    Path table = folder;
    for (int video = 0; video < videos; video++) {
      String path = "labeled-data/video" + video + "/";
      table = Files.createDirectories(folder.resolve(path)).resolve("CollectedData_me.csv");
      config.append("  videos/video").append(video).append(".mp4:\n    crop: 0, 64, 0, 48\n");
      StringBuilder rows = new StringBuilder(header);
      for (int i = 0; i < frames; i++) {
        Files.write(table.resolveSibling("img" + i + ".jpg"), image);
        rows.append(
            path
                + "img"
                + i
                + ".jpg,"
                + join(20, " ", () -> point(random)).replace(' ', ',')
                + "\n");
      }
      Files.writeString(table, rows);
    }
    Files.writeString(folder.resolve("config.yaml"), config);
    return table;
  }

  private static String point(Random random) {
    return (1000 + random.nextInt(60_000)) / 1000.0
        + " "
        + (1000 + random.nextInt(45_000)) / 1000.0;
  }

  /** Gradients with some grain, which compress about as a photograph does. */
  public static byte[] jpeg(int width, int height, int seed) throws IOException {
    Random random = new Random(seed);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(
            x,
            y,
            ((200 * x / width) << 16 | (200 * y / height) << 8 | (seed * 20) % 200)
                + random.nextInt(20) * 0x010101);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "jpeg", bytes);
    return bytes.toByteArray();
  }

  private static String join(int count, String between, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(Collectors.joining(between));
  }
}
