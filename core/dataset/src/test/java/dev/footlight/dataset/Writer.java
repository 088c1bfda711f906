package dev.footlight.dataset;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes frames of one shape each in every format. The first file is the one to open. */
enum Writer {
  COOTES,
  VXL,
  PTS,
  COCO,
  YOLO,
  DLIB,
  CVAT,
  LABELME,
  DEEPLABCUT,
  TPS,
  IMM;

  /** An image's name and its points, where null is a point that was not labelled. */
  record Labelled(String image, List<Point> points) {
    String stem() {
      return FilePaths.stem(FilePaths.lastPart(image));
    }

    String each(String between, String unlabelled, BiFunction<Integer, Point, String> write) {
      return IntStream.range(0, points.size())
          .mapToObj(
              i ->
                  points.get(i) == null
                      ? unlabelled.replace("#", "" + i)
                      : write.apply(i, points.get(i)))
          .collect(Collectors.joining(between));
    }
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String entry() {
    return switch (this) {
      case COOTES -> "model.smd";
      case VXL -> "list.params";
      case COCO -> "coco.json";
      case YOLO -> "data.yaml";
      case DLIB, CVAT -> "data.xml";
      case DEEPLABCUT -> "data.csv";
      case TPS -> "data.tps";
      case PTS, LABELME, IMM -> "";
    };
  }

  String imageFolder() {
    return this == YOLO ? "images/" : "";
  }

  Map<String, String> files(List<Labelled> frames) {
    Map<String, String> files = new LinkedHashMap<>();
    int size = frames.get(0).points().size();
    switch (this) {
      case COOTES, VXL -> {
        files.put(
            entry(),
            (this == COOTES ? "training_set" : "images")
                + ":\n{\n"
                + all(frames, "", f -> f.stem() + ".pts : " + f.image() + "\n")
                + "}\n");
        frames.forEach(f -> files.put(f.stem() + ".pts", pts(f, 0)));
      }
      case PTS -> frames.forEach(f -> files.put(f.stem() + ".pts", pts(f, 1)));
      case COCO ->
          files.put(
              entry(),
              "{\"annotations\": [\n"
                  + all(
                      frames,
                      ",\n",
                      f ->
                          "{\"image_id\": "
                              + frames.indexOf(f)
                              + ", \"keypoints\": ["
                              + f.each(", ", "0, 0, 0", (i, p) -> p.x() + ", " + p.y() + ", 2")
                              + "]}")
                  + "],\n\"images\": [\n"
                  + all(
                      frames,
                      ",\n",
                      f ->
                          "{\"id\": "
                              + frames.indexOf(f)
                              + ", \"file_name\": "
                              + json(f.image())
                              + "}")
                  + "]}\n");
      case YOLO -> {
        files.put(entry(), "train: images\nkpt_shape: [" + size + ", 3]\n");
        frames.forEach(
            f ->
                files.put(
                    "labels/" + f.stem() + ".txt",
                    "0 0.5 0.5 1 1 "
                        + f.each(
                            " ",
                            "0 0 0",
                            (i, p) -> p.x() / Folder.WIDTH + " " + p.y() / Folder.HEIGHT + " 2")
                        + "\n"));
      }
      case DLIB ->
          files.put(
              entry(),
              "<?xml version='1.0' encoding='ISO-8859-1'?>\n<dataset><images>\n"
                  + all(
                      frames,
                      "",
                      f ->
                          "<image file='"
                              + f.image()
                              + "'><box top='1' left='2' width='3' height='4'>\n"
                              + f.each(
                                  "\n",
                                  "<part name='#' x='NaN' y='NaN'/>",
                                  (i, p) ->
                                      "<part name='"
                                          + i
                                          + "' x='"
                                          + p.x()
                                          + "' y='"
                                          + p.y()
                                          + "'/>")
                              + "</box></image>\n")
                  + "</images></dataset>\n");
      case CVAT ->
          files.put(
              entry(),
              "<annotations>\n"
                  + all(
                      frames,
                      "",
                      f ->
                          "<image name='"
                              + f.image()
                              + "'><skeleton label='s'>\n"
                              + f.each(
                                  "\n",
                                  "<points label='#' outside='1' points='0,0'/>",
                                  (i, p) ->
                                      "<points label='"
                                          + i
                                          + "' points='"
                                          + p.x()
                                          + ","
                                          + p.y()
                                          + "'/>")
                              + "</skeleton></image>\n")
                  + "</annotations>\n");
      case LABELME ->
          frames.forEach(
              f ->
                  files.put(
                      f.stem() + ".json",
                      "{\"imagePath\": "
                          + json(f.image())
                          + ",\n\"shapes\": [\n"
                          + f.each(
                              ",\n",
                              "{\"shape_type\": \"point\", \"points\": [[NaN, NaN]]}",
                              (i, p) ->
                                  "{\"shape_type\": \"point\", \"group_id\": null, \"points\": [["
                                      + p.x()
                                      + ", "
                                      + p.y()
                                      + "]]}")
                          + "]}\n"));
      case DEEPLABCUT ->
          files.put(
              entry(),
              "scorer"
                  + ",s,s".repeat(size)
                  + "\nbodyparts"
                  + IntStream.range(0, size)
                      .mapToObj(i -> ",p" + i + ",p" + i)
                      .collect(Collectors.joining())
                  + "\ncoords"
                  + ",x,y".repeat(size)
                  + "\n"
                  + all(
                      frames,
                      "",
                      f ->
                          f.image()
                              + ","
                              + f.each(",", ",", (i, p) -> p.x() + "," + p.y())
                              + "\n"));
      case TPS ->
          files.put(
              entry(),
              all(
                  frames,
                  "",
                  f ->
                      "LM="
                          + size
                          + "\n"
                          + f.each("\n", "-1 -1", (i, p) -> p.x() + " " + (Folder.HEIGHT - p.y()))
                          + "\nIMAGE="
                          + f.image()
                          + "\n"));
      case IMM ->
          frames.forEach(
              f ->
                  files.put(
                      f.stem() + ".asf",
                      "# points\n"
                          + size
                          + "\n"
                          + f.each(
                              "\n",
                              "0 4 NaN NaN # # #",
                              (i, p) ->
                                  "0 4 "
                                      + p.x() / Folder.WIDTH
                                      + " "
                                      + p.y() / Folder.HEIGHT
                                      + " "
                                      + i
                                      + " "
                                      + i
                                      + " "
                                      + i)
                          + "\n"
                          + f.image()
                          + "\n"));
    }
    return files;
  }

  private static String all(
      List<Labelled> frames, String between, Function<Labelled, String> write) {
    return frames.stream().map(write).collect(Collectors.joining(between));
  }

  private static String json(String text) {
    return '"' + text.replace("\\", "\\\\") + '"';
  }

  private static String pts(Labelled frame, int origin) {
    return "version: 1\nn_points: "
        + frame.points().size()
        + "\n{\n"
        + frame.each("\n", "NaN NaN", (i, p) -> (p.x() + origin) + " " + (p.y() + origin))
        + "\n}\n";
  }
}
