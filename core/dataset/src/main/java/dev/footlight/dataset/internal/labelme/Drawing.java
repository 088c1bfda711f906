package dev.footlight.dataset.internal.labelme;

import dev.footlight.dataset.internal.JsonFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** One entry of a LabelMe file's shapes. */
final class Drawing {
  // X-AnyLabeling marks a point as difficult; LabelMe's users add a flag.
  private static final Set<String> HIDING = Set.of("difficult", "occluded", "hidden", "invisible");

  int line;
  String label = "";
  String group = "";
  String kind = "polygon";
  double[] points = {};
  boolean hidden;
  final List<String> otherFlags = new ArrayList<>(0);

  static Drawing read(JsonFile json) throws IOException {
    Drawing drawing = new Drawing();
    drawing.line = json.line();
    json.fields(key -> drawing.readField(key, json));
    return drawing;
  }

  private void readField(String key, JsonFile json) throws IOException {
    switch (key) {
      case "label" -> label = json.text();
      case "group_id" -> group = json.text();
      case "shape_type" ->
          kind = json.text().isEmpty() ? kind : json.text().strip().toLowerCase(Locale.ROOT);
      case "points" -> points = json.numbers();
      case "flags", "attributes" -> json.fields(flag -> readOwnFlag(flag, json));
      default -> readFlag(key, json);
    }
  }

  /** A flag such as "visible" says something by being false, too. */
  private void readOwnFlag(String flag, JsonFile json) throws IOException {
    readFlag(flag, json);
    if (!hides(flag) && (json.isTrue() || flag.toLowerCase(Locale.ROOT).startsWith("visib"))) {
      otherFlags.add(flag);
    }
  }

  private void readFlag(String flag, JsonFile json) throws IOException {
    hidden |= hides(flag) && json.isTrue();
  }

  static boolean hides(String flag) {
    return HIDING.contains(flag.toLowerCase(Locale.ROOT));
  }

  boolean isBox() {
    return kind.equals("rectangle");
  }

  boolean isPoints() {
    return kind.equals("point") || kind.equals("points");
  }

  /** Its least and greatest x, for 0, or y, for 1. */
  DoubleSummaryStatistics extent(int axis) {
    return IntStream.range(0, points.length / 2)
        .mapToDouble(i -> points[2 * i + axis])
        .summaryStatistics();
  }
}
