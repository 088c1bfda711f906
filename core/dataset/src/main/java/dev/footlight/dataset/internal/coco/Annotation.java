package dev.footlight.dataset.internal.coco;

import static java.util.Objects.requireNonNullElseGet;

import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One COCO annotation's numbers. */
final class Annotation {
  /** The lists of points, in the order in which COCO-WholeBody joins them. */
  enum Part {
    BODY("keypoints", ""),
    FOOT("foot_kpts", "foot"),
    FACE("face_kpts", "face"),
    LEFT_HAND("lefthand_kpts", "left_hand"),
    RIGHT_HAND("righthand_kpts", "right_hand");

    static final List<Part> ALL = List.of(values());
    private static final List<String> FOOT_POINTS =
        List.of(
            "left_big_toe",
            "left_small_toe",
            "left_heel",
            "right_big_toe",
            "right_small_toe",
            "right_heel");

    final String key;
    private final String prefix;

    Part(String key, String prefix) {
      this.key = key;
      this.prefix = prefix;
    }

    /** The file names only the body's points. */
    List<String> names(int count) {
      return this == FOOT && count == FOOT_POINTS.size()
          ? FOOT_POINTS
          : IntStream.range(0, count).mapToObj(i -> prefix + "_" + i).toList();
    }
  }

  private static final double[] NONE = {};

  int line;
  long start;
  int length;
  long id = -1;
  String image = "";
  String category = "";
  double[] box = NONE;
  boolean ignored;
  boolean declaredEmpty;
  private double[] body = NONE;
  private List<String> invalid = List.of();
  private @Nullable Map<Part, double[]> others;

  static Annotation read(JsonFile json, Reading reading) throws IOException {
    Annotation annotation = new Annotation();
    annotation.line = json.line();
    annotation.start = json.offset();
    json.fields(key -> annotation.readField(key, json, reading));
    annotation.length = (int) (json.offset() + 1 - annotation.start);
    annotation.noteInvalidParts(reading);
    return annotation;
  }

  private void readField(String key, JsonFile json, Reading reading) throws IOException {
    switch (key) {
      case "id" -> id = json.wholeOr(-1);
      case "image_id" -> image = json.text();
      case "category_id" -> category = json.text();
      case "keypoints" -> body = json.numbers();
      case "bbox" -> box = json.numbers();
      case "iscrowd", "ignore" -> ignored |= json.isTrue();
      case "num_keypoints" -> declaredEmpty = json.wholeOr(-1) == 0;
      case "segmentation", "face_box", "lefthand_box", "righthand_box" -> {
        if (json.hasContent()) {
          reading.passOver(key);
        }
      }
      case "attributes" -> json.fields(name -> noteMark(name, json, reading));
      case "occluded", "truncated" -> noteMark(key, json, reading);
      case "foot_valid", "face_valid", "lefthand_valid", "righthand_valid" ->
          noteValidity(key, json);
      default -> readOther(key, json, reading);
    }
  }

  private static void noteMark(String name, JsonFile json, Reading reading) throws IOException {
    if (json.isTrue()) {
      reading.passOverMark(name);
    }
  }

  private void noteValidity(String key, JsonFile json) throws IOException {
    if (!json.isTrue()) {
      invalid = invalid.isEmpty() ? new ArrayList<>() : invalid;
      invalid.add(key.replace("_valid", "_kpts"));
    }
  }

  private void noteInvalidParts(Reading reading) {
    for (Part part : Part.ALL) {
      if (invalid.contains(part.key) && hasFlag(part, v -> v > 0)) {
        reading.count("Lists of " + part.key + " that are marked as not valid, and are kept", 1);
      }
    }
    invalid = List.of();
  }

  private void readOther(String key, JsonFile json, Reading reading) throws IOException {
    if (!key.contains("kpts") && !key.contains("keypoints") && !key.contains("landmarks")) {
      return;
    }
    Optional<Part> part = Part.ALL.stream().filter(one -> one.key.equals(key)).findFirst();
    if (part.isPresent()) {
      others = requireNonNullElseGet(others, () -> new EnumMap<>(Part.class));
      others.put(part.get(), json.numbers());
    } else if (json.isList() && json.hasContent()) {
      reading.count("Lists under the key " + Text.quote(key) + ", which are not read", 1);
    }
  }

  /** That part's x, y and v for each point. */
  double[] values(Part part) {
    return part == Part.BODY ? body : others == null ? NONE : others.getOrDefault(part, NONE);
  }

  boolean hasPoints() {
    return body.length > 0
        || (others != null && others.values().stream().anyMatch(values -> values.length > 0));
  }

  boolean hasFlag(Part part, DoublePredicate test) {
    double[] values = values(part);
    for (int i = 2; i < values.length; i += 3) {
      if (test.test(values[i])) {
        return true;
      }
    }
    return false;
  }
}
