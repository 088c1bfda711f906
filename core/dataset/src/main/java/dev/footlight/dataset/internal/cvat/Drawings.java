package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads CVAT's points, skeletons and boxes. */
final class Drawings {
  private final Map<String, SkeletonLabel> skeletons = new HashMap<>();

  /** A skeleton's points are labels too, and one may have another skeleton's name. */
  void addLabel(XmlElement label) {
    if (label.textOf("parent").isEmpty()) {
      skeletons.put(label.textOf("name"), SkeletonLabel.of(label));
    }
  }

  /** {@code owner} gives the label and group: the drawing itself, or its track. */
  Optional<Drawing> read(SourceFile frame, XmlElement drawing, XmlElement owner) {
    String group = owner.get("group_id").equals("0") ? "" : owner.get("group_id");
    Optional<Shape> shape = shape(frame, drawing, owner.get("label"), false);
    if (shape.isEmpty()) {
      frame.reading().passOver(drawing.name());
    } else if (!drawing.name().equals("box")) {
      drawing.below("attribute").forEach(attribute -> passOver(attribute, frame));
    }
    if (shape.isPresent() && !drawing.name().equals("points") && drawing.isSet("occluded")) {
      frame.reading().passOverMark("occluded");
    }
    return shape.map(made -> new Drawing(drawing.name(), group, made, drawing.number(), false));
  }

  private static void passOver(XmlElement attribute, SourceFile frame) {
    frame
        .reading()
        .count(
            "Values of the attribute " + Text.quote(attribute.get("name")) + ", which are not read",
            1);
  }

  /** Where the entry's points are, even those that are outside: the ones before move there. */
  Optional<Shape> target(SourceFile file, XmlElement drawing, XmlElement track) {
    return shape(file, drawing, track.get("label"), true);
  }

  static boolean isOutside(XmlElement drawing) {
    List<XmlElement> points = drawing.all("points");
    return drawing.isSet("outside")
        || (!points.isEmpty() && points.stream().allMatch(Drawings::isOutside));
  }

  private Optional<Shape> shape(
      SourceFile frame, XmlElement drawing, String label, boolean evenOutside) {
    Shape.Builder shape = Shape.builder().label(label);
    switch (drawing.name()) {
      case "points" ->
          Stream.of(drawing.get("points").split(";", -1))
              .filter(pair -> !pair.isBlank())
              .forEach(pair -> addPoint(frame, shape, drawing, pair, evenOutside));
      case "skeleton" ->
          addSkeleton(
              frame,
              shape,
              drawing,
              skeletons.getOrDefault(label, SkeletonLabel.UNKNOWN),
              evenOutside);
      case "box" -> addBox(frame, shape, drawing);
      default -> {
        return Optional.empty();
      }
    }
    return Optional.of(shape.build());
  }

  /** A box that is turned about its middle gives its bounds. */
  private static void addBox(SourceFile frame, Shape.Builder shape, XmlElement box) {
    double x = box.number(frame, "xtl");
    double y = box.number(frame, "ytl");
    double width = box.number(frame, "xbr") - x;
    double height = box.number(frame, "ybr") - y;
    double turn = Math.toRadians(box.number(frame, "rotation"));
    if (Double.isNaN(turn) || turn == 0) {
      Shapes.withBox(shape, x, y, width, height);
      return;
    }
    frame.reading().count("Turned boxes, which are drawn by their bounds", 1);
    double across = Math.abs(width * Math.cos(turn)) + Math.abs(height * Math.sin(turn));
    double down = Math.abs(width * Math.sin(turn)) + Math.abs(height * Math.cos(turn));
    Shapes.withBox(
        shape,
        Numbers.tidy(x + (width - across) / 2),
        Numbers.tidy(y + (height - down) / 2),
        Numbers.tidy(across),
        Numbers.tidy(down));
  }

  /** Points go in the label's order, so that an index means the same in every frame. */
  private static void addSkeleton(
      SourceFile frame,
      Shape.Builder shape,
      XmlElement skeleton,
      SkeletonLabel label,
      boolean evenOutside) {
    List<String> names = new ArrayList<>(label.points());
    Map<Integer, XmlElement> points = new HashMap<>();
    for (XmlElement point : skeleton.all("points")) {
      int index = names.indexOf(point.get("label"));
      if (index < 0 || points.containsKey(index)) {
        index = names.size();
        names.add(point.get("label"));
      }
      points.put(index, point);
    }
    for (int i = 0; i < names.size(); i++) {
      XmlElement point = points.get(i);
      if (point == null) {
        shape.unlabelledPoint();
      } else {
        addPoint(frame, shape, point, point.get("points"), evenOutside);
      }
    }
    shape.names(names).edges(label.edgesAmong(names, frame));
  }

  private static void addPoint(
      SourceFile frame, Shape.Builder shape, XmlElement point, String pair, boolean evenOutside) {
    String[] xy = pair.split(",", -1);
    if (point.isSet("outside") && !(evenOutside && xy.length == 2)) {
      shape.unlabelledPoint();
    } else if (xy.length != 2) {
      frame.problem(point.line(), "Expected x,y but found " + Text.quote(pair) + ".");
      shape.unlabelledPoint();
    } else {
      Shapes.addPoint(
          shape,
          frame.number(point.line(), xy[0]),
          frame.number(point.line(), xy[1]),
          point.isSet("occluded") ? 1 : 2);
    }
  }
}
