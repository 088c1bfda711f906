package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.PointOrder;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the drawings of a frame that share a {@code group_id} into one shape. */
final class Groups {
  private final boolean pointsAreParts;
  private final PointOrder order;

  Groups(List<List<Drawing>> frames) {
    pointsAreParts =
        frames.stream()
            .flatMap(Groups::of)
            .anyMatch(group -> group.size() > 1 && has(group, "points"));
    order =
        new PointOrder(
            frames.stream().flatMap(Groups::of).filter(this::takesOrder).map(Groups::joined));
  }

  List<Shape> shapes(List<Drawing> frame) {
    return of(frame).map(this::shape).toList();
  }

  /** The drawings of that shape of the frame. */
  static List<Drawing> at(List<Drawing> frame, int shape) {
    return of(frame).skip(shape).findFirst().orElseThrow();
  }

  /** For each point of the group's shape, its place among the drawings' points, or -1. */
  int[] sources(List<Drawing> group) {
    return takesOrder(group)
        ? order.sources(joined(group))
        : IntStream.range(0, shape(group).size()).toArray();
  }

  private Shape shape(List<Drawing> group) {
    if (takesOrder(group)) {
      return order.apply(joined(group));
    }
    return group.size() == 1 ? group.get(0).shape() : joined(group);
  }

  /** A skeleton has its label's order, unless the file does not define the label. */
  private boolean takesOrder(List<Drawing> group) {
    return isNamedPoints(group)
        || group.stream()
            .anyMatch(one -> one.kind().equals("skeleton") && one.shape().edges().isEmpty());
  }

  private boolean isNamedPoints(List<Drawing> group) {
    return pointsAreParts && !group.get(0).group().isEmpty() && has(group, "points");
  }

  /** A group takes one box, and either one skeleton or any points. What is left stands alone. */
  private static Stream<List<Drawing>> of(List<Drawing> frame) {
    List<List<Drawing>> groups = new ArrayList<>();
    Map<String, List<Drawing>> byId = new HashMap<>();
    for (Drawing drawing : frame) {
      List<Drawing> group = byId.get(drawing.group());
      if (drawing.group().isEmpty() || group == null || !takes(group, drawing)) {
        group = new ArrayList<>(1);
        groups.add(group);
        byId.putIfAbsent(drawing.group(), group);
      }
      group.add(drawing);
    }
    return groups.stream();
  }

  private static boolean takes(List<Drawing> group, Drawing drawing) {
    return switch (drawing.kind()) {
      case "box" -> !has(group, "box");
      case "points" -> !has(group, "skeleton");
      default -> !has(group, "skeleton") && !has(group, "points");
    };
  }

  private static boolean has(List<Drawing> group, String kind) {
    return group.stream().anyMatch(drawing -> drawing.kind().equals(kind));
  }

  private static Shape joined(List<Drawing> group) {
    Optional<Shape> skeleton = ofKind(group, "skeleton").findFirst();
    Optional<Shape> box = ofKind(group, "box").findFirst();
    Shape.Builder shape =
        skeleton
            .map(Shape::toBuilder)
            .orElseGet(() -> namedPoints(group).label(box.map(Shape::label).orElse("")));
    box.flatMap(Shape::box).ifPresent(shape::box);
    return shape.build();
  }

  private static Shape.Builder namedPoints(List<Drawing> group) {
    Shape.Builder shape = Shape.builder();
    List<String> names = new ArrayList<>();
    for (Shape points : ofKind(group, "points").toList()) {
      IntStream.range(0, points.size()).forEach(i -> Shapes.copyPoint(points, i, shape));
      names.addAll(Collections.nCopies(points.size(), points.label()));
    }
    return shape.names(names);
  }

  private static Stream<Shape> ofKind(List<Drawing> group, String kind) {
    return group.stream().filter(drawing -> drawing.kind().equals(kind)).map(Drawing::shape);
  }
}
