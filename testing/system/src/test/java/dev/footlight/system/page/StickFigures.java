package dev.footlight.system.page;

import static dev.footlight.protocol.internal.Fields.object;

import dev.footlight.protocol.internal.Json;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * A COCO dataset of 80 drawn people. Those at 10, 20, 30 and 40 are labelled wrong, and the one at
 * 2 has no right foot.
 */
final class StickFigures {
  static final int HAND = 5;
  static final int FOOT = 11;
  private static final int SIZE = 320;
  private static final List<String> PARTS =
      List.of("shoulder", "elbow", "hand", "hip", "knee", "foot");
  private static final int[][] LEFT = {
    {26, -70}, {52, -36}, {66, 4}, {18, 10}, {28, 62}, {34, 116}
  };
  private static final int[][] BONES = {
    {0, 1}, {0, 2}, {1, 3}, {2, 4}, {3, 5}, {4, 6}, {1, 7}, {2, 8}, {7, 8}, {7, 9}, {8, 10},
    {9, 11}, {10, 12}
  };

  private final Path folder;
  private final List<String> images = new ArrayList<>();
  private final List<List<int[]>> labels = new ArrayList<>();
  private final Random random = new Random(1);

  StickFigures(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    for (int i = 0; i < 80; i++) {
      add(i, "figure-%02d.png".formatted(i));
    }
    labels.get(2).set(12, new int[] {0, 0, 0});
    shift(10, HAND, 70);
    Collections.swap(labels.get(20), 2, 9);
    shift(30, 0, -80);
    shift(40, FOOT, 75);
  }

  /** Draws one more person, labelled right. */
  void add(int index, String name) throws IOException {
    var points = pose();
    var image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    var pen = image.createGraphics();
    pen.setColor(new Color(0x6b7f73));
    pen.fillRect(0, 0, SIZE, SIZE);
    pen.setColor(new Color(0x3d3430));
    pen.setStroke(new BasicStroke(12, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int[] bone : BONES) {
      int[] from = points.get(bone[0]);
      int[] to = points.get(bone[1]);
      pen.draw(new Line2D.Double(from[0], from[1], to[0], to[1]));
    }
    pen.fillOval(points.get(0)[0] - 18, points.get(0)[1] - 18, 36, 36);
    ImageIO.write(image, "png", folder.resolve(name).toFile());
    images.add(index, name);
    labels.add(index, points);
  }

  /** Moves a label to the right. */
  void shift(int index, int point, int pixels) {
    labels.get(index).get(point)[0] += pixels;
  }

  /** Writes the labels as they are now, and gives their file. */
  String write() throws IOException {
    var names = new ArrayList<>(List.of("<b>nose</b>"));
    PARTS.forEach(part -> names.addAll(List.of("left_" + part, "right_" + part)));
    var skeleton = List.of(BONES).stream().map(bone -> List.of(bone[0] + 1, bone[1] + 1)).toList();
    var coco =
        object(
            "images", IntStream.range(0, images.size()).mapToObj(this::image).toList(),
            "annotations", IntStream.range(0, images.size()).mapToObj(this::person).toList(),
            "categories",
                List.of(
                    object("id", 1, "name", "person", "keypoints", names, "skeleton", skeleton)));
    return Files.write(folder.resolve("people.json"), Json.write(coco)).toString();
  }

  private Map<String, Object> image(int index) {
    return object("id", index, "file_name", images.get(index), "width", SIZE, "height", SIZE);
  }

  private Map<String, Object> person(int index) {
    var values = labels.get(index).stream().flatMapToInt(IntStream::of).boxed().toList();
    return object("id", index, "image_id", index, "category_id", 1, "keypoints", values);
  }

  private List<int[]> pose() {
    double lean = random.nextDouble(-0.15, 0.15);
    var points = new ArrayList<>(List.of(place(0, -104, lean)));
    for (int[] part : LEFT) {
      points.add(place(part[0], part[1], lean));
      points.add(place(-part[0], part[1], lean));
    }
    return points;
  }

  private int[] place(int x, int y, double lean) {
    return new int[] {
      SIZE / 2 + (int) (x - y * lean) + random.nextInt(-3, 4),
      SIZE / 2 + (int) (y + x * lean) + random.nextInt(-3, 4),
      2
    };
  }
}
