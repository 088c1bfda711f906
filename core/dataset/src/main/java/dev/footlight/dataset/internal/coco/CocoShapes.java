package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.coco.Annotation.Part;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes shapes of annotations, by what the whole file shows of its customs. */
final class CocoShapes {
  private record Layout(Category category, int bodyPoints) {}

  private final Map<String, Category> categories;
  private final Set<Part> usingTwo = EnumSet.noneOf(Part.class);
  private final Set<Part> usingOnlyOne = EnumSet.noneOf(Part.class);
  // For each category, the points of each part after the body.
  private final Map<String, Map<Part, Integer>> lengths = new HashMap<>();
  private final Map<Layout, List<String>> names = new HashMap<>();

  CocoShapes(
      Collection<Annotation> annotations, Map<String, Category> categories, Reading reading) {
    this.categories = categories;
    annotations.forEach(this::learn);
    for (Part part : Part.ALL) {
      if (!usingTwo.contains(part)
          && annotations.stream().anyMatch(one -> one.hasFlag(part, v -> v == 1))) {
        usingOnlyOne.add(part);
        reading.note("No v in " + part.key + " is 2, so v=1 is taken for visible, not hidden.");
      }
      if (annotations.stream().anyMatch(one -> one.hasFlag(part, v -> v > 0 && v < 1))) {
        reading.note(
            "Some v in "
                + part.key
                + " lie between 0 and 1, as a model's scores do. Those points are taken for"
                + " visible.");
      }
    }
  }

  private void learn(Annotation annotation) {
    for (Part part : Part.ALL) {
      if (!usingTwo.contains(part) && annotation.hasFlag(part, v -> v >= 2)) {
        usingTwo.add(part);
      }
      int points = annotation.values(part).length / 3;
      if (points > 0) {
        lengths
            .computeIfAbsent(annotation.category, unused -> new EnumMap<>(Part.class))
            .merge(part, points, Math::max);
      }
    }
  }

  /** How many points each part has in its shape; empty where there is only a body. */
  Map<Part, Integer> partsOf(Annotation annotation) {
    Map<Part, Integer> parts = lengths.getOrDefault(annotation.category, Map.of());
    return annotation.hasPoints() && parts.size() > (parts.containsKey(Part.BODY) ? 1 : 0)
        ? parts
        : Map.of();
  }

  private boolean oneIsHidden(Part part) {
    return usingTwo.contains(part);
  }

  int visibleFlag(Part part) {
    return usingOnlyOne.contains(part) ? 1 : 2;
  }

  Shape of(Annotation annotation, SourceFile frame) {
    Shape.Builder shape = Shape.builder();
    double[] box = annotation.box;
    if (box.length >= 4) {
      Shapes.withBox(shape, box[0], box[1], box[2], box[3]);
    }
    Map<Part, Integer> parts = partsOf(annotation);
    boolean whole = !parts.isEmpty();
    int body = whole ? parts.getOrDefault(Part.BODY, 0) : annotation.values(Part.BODY).length / 3;
    int size = 0;
    for (Part part : whole ? Part.ALL : List.of(Part.BODY)) {
      size +=
          addPoints(
              shape,
              annotation,
              part,
              part == Part.BODY ? body : parts.getOrDefault(part, 0),
              frame);
    }
    if (annotation.declaredEmpty
        && !annotation.ignored
        && annotation.hasFlag(Part.BODY, v -> v > 0)) {
      frame.problem(
          annotation.line,
          "num_keypoints is 0 though points are labelled, so training and evaluation pass over this"
              + " object.");
    }
    Category category = categories.get(annotation.category);
    if (category == null) {
      checkUnlisted(annotation, frame);
      return shape.build();
    }
    if (size > 0 && !category.points.isEmpty()) {
      int found = category.points.size() == size ? size : annotation.values(Part.BODY).length / 3;
      frame.checkCount(annotation.line, category.points.size(), found, "points");
      int all = size;
      shape.names(
          names.computeIfAbsent(new Layout(category, body), layout -> names(layout, all, parts)));
    }
    return category.skeleton.applyTo(shape.label(category.name), size).build();
  }

  /** Adds that many points, unlabelled where the annotation has too few. */
  private int addPoints(
      Shape.Builder shape, Annotation annotation, Part part, int count, SourceFile frame) {
    double[] values = annotation.values(part);
    if (values.length % 3 != 0) {
      frame.problem(
          annotation.line,
          "The "
              + part.key
              + " are "
              + values.length
              + " numbers, which is not x, y and v for each.");
    }

    for (int at = 0; at < 3 * count; at += 3) {
      if (at + 2 < values.length) {
        double v = values[at + 2];
        Shapes.addPoint(shape, values[at], values[at + 1], v == 1 && !oneIsHidden(part) ? 2 : v);
      } else {
        shape.unlabelledPoint();
      }
    }
    return count;
  }

  private void checkUnlisted(Annotation annotation, SourceFile frame) {
    if (!categories.isEmpty()) {
      frame.problem(
          annotation.line,
          annotation.category.isEmpty()
              ? "An annotation names no category."
              : "An annotation names category "
                  + Text.quote(annotation.category)
                  + ", which is not listed.");
    }
  }

  private static List<String> names(Layout layout, int size, Map<Part, Integer> parts) {
    List<String> names = new ArrayList<>(layout.category().points);
    if (names.size() == layout.bodyPoints()) {
      parts.keySet().stream()
          .filter(part -> part != Part.BODY)
          .forEach(part -> names.addAll(part.names(parts.getOrDefault(part, 0))));
    }
    return List.copyOf(names.subList(0, Math.min(size, names.size())));
  }
}
