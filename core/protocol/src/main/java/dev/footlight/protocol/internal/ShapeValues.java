package dev.footlight.protocol.internal;

import dev.footlight.model.Box;
import dev.footlight.model.Edge;
import dev.footlight.model.Limits;
import dev.footlight.model.Point;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import dev.footlight.model.internal.Failures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shapes on the wire. Digests are made from this form, so its order of fields must not change. */
public final class ShapeValues {
  private ShapeValues() {}

  public static List<Map<String, Object>> write(List<Shape> shapes) {
    return shapes.stream().map(ShapeValues::write).toList();
  }

  private static Map<String, Object> write(Shape shape) {
    List<@Nullable Object> points = new ArrayList<>(shape.size());
    List<Integer> hidden = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      points.add(shape.isLabelled(i) ? List.of(shape.x(i), shape.y(i)) : null);
      if (shape.isHidden(i)) {
        hidden.add(i);
      }
    }
    return Fields.object(
        "label", Fields.unlessEmpty(shape.label()),
        "points", points,
        "names", Fields.unlessEmpty(shape.names()),
        "hidden", Fields.unlessEmpty(hidden),
        "edges",
            Fields.unlessEmpty(shape.edges().stream().map(e -> List.of(e.from(), e.to())).toList()),
        "triangles",
            Fields.unlessEmpty(
                shape.triangles().stream().map(t -> List.of(t.a(), t.b(), t.c())).toList()),
        "box",
            shape
                .box()
                .map(b -> List.of(b.x() + 0.0, b.y() + 0.0, b.width() + 0.0, b.height() + 0.0))
                .orElse(null),
        "scores", shape.hasScores() ? scores(shape) : null);
  }

  private static List<@Nullable Double> scores(Shape shape) {
    List<@Nullable Double> scores = new ArrayList<>(shape.size());
    for (int i = 0; i < shape.size(); i++) {
      scores.add(Double.isNaN(shape.score(i)) ? null : shape.score(i));
    }
    return scores;
  }

  static List<Shape> read(List<Fields> shapes) {
    checkPoints(shapes.stream().mapToLong(shape -> Math.max(1, shape.list("points").size())).sum());
    try {
      return shapes.stream().map(ShapeValues::read).toList();
    } catch (IllegalArgumentException e) {
      throw RoomException.refused(Failures.describe(e));
    }
  }

  static void checkPoints(long points) {
    if (points > Limits.FRAME_POINTS) {
      throw RoomException.refused("A frame is limited to 100,000 points.");
    }
  }

  private static Shape read(Fields from) {
    List<?> points = from.list("points");
    BitSet hidden = new BitSet();
    for (Object item : from.list("hidden")) {
      int index = Fields.index(item, "hidden");
      if (index >= points.size()) {
        throw RoomException.refused(
            "'hidden' names point " + index + ", but the shape has " + points.size() + " points.");
      }
      hidden.set(index);
    }
    Shape.Builder shape =
        Shape.builder().label(from.text("label", 1024)).names(from.texts("names"));
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i) == null) {
        shape.unlabelledPoint();
      } else if (!(points.get(i) instanceof List<?> pair
          && pair.size() == 2
          && pair.get(0) instanceof Number x
          && pair.get(1) instanceof Number y)) {
        throw RoomException.refused("Point " + i + " must be [x, y] or null.");
      } else if (hidden.get(i)) {
        shape.hiddenPoint(x.doubleValue(), y.doubleValue());
      } else {
        shape.point(x.doubleValue(), y.doubleValue());
      }
    }
    // Senders were free to use this key for anything, so what does not fit is passed over.
    if (from.get("scores") instanceof List<?> scores && scores.size() == points.size()) {
      shape.scores(scores.stream().mapToDouble(ShapeValues::score).toArray());
    }
    if (from.has("box")) {
      double[] box = numbers(from.get("box"), 4, "box");
      shape.box(new Box(box[0], box[1], box[2], box[3]));
    }
    return shape
        .edges(indices(from, "edges", 2).map(ends -> new Edge(ends[0], ends[1])).toList())
        .triangles(
            indices(from, "triangles", 3).map(at -> new Triangle(at[0], at[1], at[2])).toList())
        .build();
  }

  private static double score(@Nullable Object value) {
    return value instanceof Number score ? score.doubleValue() : Double.NaN;
  }

  private static Stream<int[]> indices(Fields from, String name, int each) {
    return from.list(name).stream()
        .map(
            item ->
                sized(item, each, name).stream()
                    .mapToInt(index -> Fields.index(index, name))
                    .toArray());
  }

  static double[] numbers(@Nullable Object value, int count, String what) {
    return sized(value, count, what).stream()
        .mapToDouble(item -> Fields.number(item, what))
        .toArray();
  }

  private static List<?> sized(@Nullable Object value, int size, String what) {
    if (value instanceof List<?> list && list.size() == size) {
      return list;
    }
    throw Fields.wrong(what, "given as " + size + " numbers in a list");
  }

  static @Nullable List<Double> writePoint(Optional<Point> point) {
    return point.map(place -> List.of(place.x(), place.y())).orElse(null);
  }

  /** Empty if the field is absent or null. */
  static Optional<Point> readPoint(Fields from, String name) {
    if (!from.has(name)) {
      return Optional.empty();
    }
    double[] at = numbers(from.get(name), 2, name);
    // Adding zero turns -0.0 into 0.0, which JSON would lose.
    return Optional.of(new Point(at[0] + 0.0, at[1] + 0.0));
  }
}
