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
    if (!entry().isEmpty()) {
      files.put(entry(), entryText(frames, frames.get(0).points().size()));
    }
    frames.forEach(frame -> files.putAll(ownFile(frame)));
    return files;
  }

  private String entryText(List<Labelled> frames, int size) {
    return switch (this) {
      case COOTES -> "training_set:\n{\n" + all(frames, "", Writer::listed) + "}\n";
      case VXL -> "images:\n{\n" + all(frames, "", Writer::listed) + "}\n";
      case COCO -> coco(frames);
      case YOLO -> "train: images\nkpt_shape: [" + size + ", 3]\n";
      case DLIB ->
          "<?xml version='1.0' encoding='ISO-8859-1'?>\n<dataset><images>\n"
              + all(frames, "", Writer::dlib)
              + "</images></dataset>\n";
      case CVAT -> "<annotations>\n" + all(frames, "", Writer::cvat) + "</annotations>\n";
      case DEEPLABCUT -> tableHeader(size) + all(frames, "", Writer::tableRow);
      case TPS -> all(frames, "", Writer::tps);
      case PTS, LABELME, IMM -> "";
    };
  }

  private Map<String, String> ownFile(Labelled frame) {
    return switch (this) {
      case COOTES, VXL -> Map.of(frame.stem() + ".pts", pts(frame, 0));
      case PTS -> Map.of(frame.stem() + ".pts", pts(frame, 1));
      case YOLO -> Map.of("labels/" + frame.stem() + ".txt", yolo(frame));
      case LABELME -> Map.of(frame.stem() + ".json", labelMe(frame));
      case IMM -> Map.of(frame.stem() + ".asf", imm(frame));
      case COCO, DLIB, CVAT, DEEPLABCUT, TPS -> Map.of();
    };
  }

  private static String listed(Labelled frame) {
    return frame.stem() + ".pts : " + frame.image() + "\n";
  }

  private static String coco(List<Labelled> frames) {
    var annotations = all(frames, ",\n", frame -> cocoAnnotation(frames.indexOf(frame), frame));
    var images = all(frames, ",\n", frame -> cocoImage(frames.indexOf(frame), frame));
    return "{\"annotations\": [\n" + annotations + "],\n\"images\": [\n" + images + "]}\n";
  }

  private static String cocoAnnotation(int id, Labelled frame) {
    var points = frame.each(", ", "0, 0, 0", (i, p) -> p.x() + ", " + p.y() + ", 2");
    return "{\"image_id\": " + id + ", \"keypoints\": [" + points + "]}";
  }

  private static String cocoImage(int id, Labelled frame) {
    return "{\"id\": " + id + ", \"file_name\": " + json(frame.image()) + "}";
  }

  private static String yolo(Labelled frame) {
    return "0 0.5 0.5 1 1 " + frame.each(" ", "0 0 0", (i, p) -> fractions(p) + " 2") + "\n";
  }

  private static String fractions(Point point) {
    return point.x() / Folder.WIDTH + " " + point.y() / Folder.HEIGHT;
  }

  private static String dlib(Labelled frame) {
    var part = "<part name='%s' x='%s' y='%s'/>";
    var parts =
        frame.each(
            "\n", part.formatted("#", "NaN", "NaN"), (i, p) -> part.formatted(i, p.x(), p.y()));
    return "<image file='%s'><box top='1' left='2' width='3' height='4'>\n%s</box></image>\n"
        .formatted(frame.image(), parts);
  }

  private static String cvat(Labelled frame) {
    var points =
        frame.each(
            "\n",
            "<points label='#' outside='1' points='0,0'/>",
            (i, p) -> "<points label='%s' points='%s,%s'/>".formatted(i, p.x(), p.y()));
    return "<image name='%s'><skeleton label='s'>\n%s</skeleton></image>\n"
        .formatted(frame.image(), points);
  }

  private static String labelMe(Labelled frame) {
    var point = "{\"shape_type\": \"point\", \"group_id\": null, \"points\": [[%s, %s]]}";
    var shapes =
        frame.each(
            ",\n",
            "{\"shape_type\": \"point\", \"points\": [[NaN, NaN]]}",
            (i, p) -> point.formatted(p.x(), p.y()));
    return "{\"imagePath\": " + json(frame.image()) + ",\n\"shapes\": [\n" + shapes + "]}\n";
  }

  private static String tableHeader(int size) {
    var parts =
        IntStream.range(0, size).mapToObj(i -> ",p" + i + ",p" + i).collect(Collectors.joining());
    return "scorer%s\nbodyparts%s\ncoords%s\n"
        .formatted(",s,s".repeat(size), parts, ",x,y".repeat(size));
  }

  private static String tableRow(Labelled frame) {
    return frame.image() + "," + frame.each(",", ",", (i, p) -> p.x() + "," + p.y()) + "\n";
  }

  private static String tps(Labelled frame) {
    var rows = frame.each("\n", "-1 -1", (i, p) -> p.x() + " " + (Folder.HEIGHT - p.y()));
    return "LM=" + frame.points().size() + "\n" + rows + "\nIMAGE=" + frame.image() + "\n";
  }

  private static String imm(Labelled frame) {
    var rows =
        frame.each(
            "\n", "0 4 NaN NaN # # #", (i, p) -> "0 4 " + fractions(p) + (" " + i).repeat(3));
    return "# points\n" + frame.points().size() + "\n" + rows + "\n" + frame.image() + "\n";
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
