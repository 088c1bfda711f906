package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Several videos or splits use the same image names, and some images are gone. */
class OwnImageTest {
  private static final List<List<String>> PART_NAMES =
      List.of(
          List.of("train", "val", "test"),
          List.of("day1", "day2", "day10"),
          List.of("ann", "bo", "cy"));

  /** In the patterns, @ is the part's name. Labels are either one file or a set for each part. */
  enum Layout {
    DEEPLABCUT_TABLES(Writer.DEEPLABCUT, "labeled-data/@", "labeled-data/@/", "labeled-data/@/"),
    DEEPLABCUT_MERGED(
        Writer.DEEPLABCUT, "training-datasets/0", "labeled-data/@/", "labeled-data/@/"),
    PTS_BESIDE(Writer.PTS, "@", "", "@/"),
    PTS_APART(Writer.PTS, "@/labels", "", "@/images/"),
    LABELME_BESIDE(Writer.LABELME, "@", "", "@/"),
    IMM_BESIDE(Writer.IMM, "@", "", "@/"),
    COOTES_BESIDE(Writer.COOTES, "@", "", "@/"),
    COCO_BESIDE(Writer.COCO, "@", "", "@/"),
    COCO_NAMED_FILES(Writer.COCO, "annotations", "", "images/@/"),
    COCO_FOREIGN_PATHS(Writer.COCO, "@", "C:/old/images/", "@/images/"),
    CVAT_EXPORTS(Writer.CVAT, "@", "", "@/images/"),
    DLIB_FOREIGN_PATHS(Writer.DLIB, "", "/home/ana/@/", "photos/@/"),
    TPS_FOREIGN_PATHS(Writer.TPS, "", "D:\\old\\@\\pics\\", "@/pics/"),
    YOLO_FOLDERS(Writer.YOLO, "", "", "images/@/"),
    YOLO_SPLIT_FIRST(Writer.YOLO, "", "", "@/images/"),
    YOLO_LISTS(Writer.YOLO, "", "data/images/@/", "images/@/");

    final Writer format;
    final String labels;
    final String written;
    final String images;

    Layout(Writer format, String labels, String written, String images) {
      this.format = format;
      this.labels = labels;
      this.written = written;
      this.images = images;
    }

    private Writer.Labelled frame(String part, int number, int image) {
      var name = written.replace("@", part) + "img" + image + ".png";
      return new Writer.Labelled(name, List.of(new Point(10 + number, 10 + image)));
    }

    private String yoloSplit(String part) {
      return part + ": " + (written.isEmpty() ? images.replace("@", part) : part + ".txt") + "\n";
    }

    /** Returns the entries to open. A frame's point says which part and image it belongs to. */
    Set<String> write(Folder folder, List<String> parts, int size) {
      Map<String, List<Writer.Labelled>> byEntry = new LinkedHashMap<>();
      for (String part : parts) {
        var frames =
            IntStream.range(0, size).mapToObj(i -> frame(part, parts.indexOf(part), i)).toList();
        if (format == Writer.YOLO) {
          writeYolo(folder, part, frames);
        } else {
          byEntry.computeIfAbsent(entry(part), unused -> new ArrayList<>()).addAll(frames);
        }
      }
      byEntry.forEach((entry, frames) -> writeEntry(folder, entry, frames));
      if (format != Writer.YOLO) {
        return byEntry.keySet();
      }
      var splits = parts.stream().map(this::yoloSplit);
      folder.write("data.yaml", splits.collect(Collectors.joining()) + "kpt_shape: [1, 3]");
      return Set.of("data.yaml");
    }

    private String entry(String part) {
      return "./"
          + labels.replace("@", part)
          + "/"
          + (this == COCO_NAMED_FILES ? "points_" + part + ".json" : format.entry());
    }

    private void writeEntry(Folder folder, String entry, List<Writer.Labelled> frames) {
      String home = entry.substring(0, entry.lastIndexOf('/') + 1);
      format
          .files(frames)
          .forEach(
              (name, text) ->
                  folder.write(name.equals(format.entry()) ? entry : home + name, text));
    }

    private void writeYolo(Folder folder, String part, List<Writer.Labelled> frames) {
      String home = images.replace("@", part).replace("images", "labels");
      var files = format.files(frames);
      files.remove(format.entry());
      files.forEach((name, text) -> folder.write(name.replace("labels/", home), text));
      if (!written.isEmpty()) {
        folder.write(
            part + ".txt",
            frames.stream().map(Writer.Labelled::image).collect(Collectors.joining("\n")));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyFrameHasItsOwnImageOrNone(Layout layout, @TempDir Path temp) throws Exception {
    var random = new Random(layout.name().hashCode());
    for (int round = 0; round < 15; round++) {
      var folder = new Folder(temp.resolve(round + "/set"));
      var parts = PART_NAMES.get(round % 3).subList(0, 2 + random.nextInt(2));
      int size = 1 + random.nextInt(12);
      var entries = layout.write(folder, parts, size);
      for (String part : parts) {
        double kept = new double[] {0, 0.1, 0.5, 0.9, 1}[random.nextInt(5)];
        String images = layout.images.replace("@", part);
        if (random.nextBoolean()) {
          Files.createDirectories(folder.root().resolve(images));
        }
        IntStream.range(0, size)
            .filter(i -> random.nextDouble() < kept)
            .forEach(i -> folder.image(images + "img" + i + ".png"));
      }

      int frames = 0;
      for (String entry : entries) {
        var dataset = folder.open(entry);
        frames += dataset.size();
        IntStream.range(0, dataset.size())
            .forEach(i -> assertOwnImage(dataset, i, folder, layout, parts));
      }
      assertThat(frames).as(folder.toString()).isEqualTo(parts.size() * size);
    }
  }

  private static void assertOwnImage(
      FileDataset dataset, int index, Folder folder, Layout layout, List<String> parts) {
    var shape = dataset.shapes(index).get(0);
    // Fractions with no image are taken of 640, and a TPS file's y then depends on the points.
    boolean assumed =
        dataset.imageFile(index).isEmpty()
            && (layout.format == Writer.YOLO || layout.format == Writer.IMM);
    String part =
        parts.get((int) Math.round(shape.x(0) * (assumed ? Folder.WIDTH / 640.0 : 1)) - 10);
    String name = dataset.name(index).replaceAll(".*(img\\d+).*", "$1.png");
    var own = folder.root().resolve(layout.images.replace("@", part) + name);
    var home = Files.isDirectory(dataset.path()) ? dataset.path() : dataset.path().getParent();

    assertThat(dataset.imageFile(index).map(file -> home.resolve(file).normalize()))
        .as("%s of %s", own, dataset.path())
        .isEqualTo(Optional.of(own).filter(Files::exists));
    assertThat(dataset.problems().stream().anyMatch(problem -> problem.frame() == index))
        .as("a problem for %s", own)
        .isEqualTo(!Files.exists(own));
  }
}
