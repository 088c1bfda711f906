package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** Reads one CVAT file. */
final class CvatFile {
  private record VideoFrame(int line, List<Shape> shapes) {}

  private final SourceFile file;
  private final Map<String, SkeletonLabel> skeletons = new HashMap<>();
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Integer, VideoFrame> video = new TreeMap<>();
  private int videoWidth;
  private int videoHeight;

  CvatFile(SourceFile file) {
    this.file = file;
  }

  List<Sample> read() {
    XmlElement.read(
        file,
        Set.of("label", "original_size", "image", "track"),
        element -> {
          switch (element.name()) {
            case "label" -> skeletons.put(element.textOf("name"), SkeletonLabel.of(element));
            case "image" -> readImage(element);
            case "track" -> readTrack(element);
            default -> {
              videoWidth = Numbers.parseIndex(element.textOf("width")).orElse(0);
              videoHeight = Numbers.parseIndex(element.textOf("height")).orElse(0);
            }
          }
        });
    video.forEach(
        (number, frame) ->
            samples.add(
                file.sample(frame.line())
                    .image(String.format(Locale.ROOT, "frame_%06d", number))
                    .statedSize(videoWidth, videoHeight)
                    .shapes(frame.shapes())));
    return samples;
  }

  private void readImage(XmlElement image) {
    SourceFile frame = file.forFrame(samples.size());
    List<Shape> shapes =
        image.children().stream()
            .flatMap(drawing -> shape(frame, drawing, drawing.get("label")).stream())
            .toList();
    samples.add(
        file.sample(image.line())
            .image(image.get("name"))
            .statedSize(image.size("width"), image.size("height"))
            .shapes(shapes));
  }

  private void readTrack(XmlElement track) {
    for (XmlElement drawing : track.children()) {
      OptionalInt number = Numbers.parseIndex(drawing.get("frame"));
      if (number.isPresent() && !drawing.get("outside").equals("1")) {
        shape(file, drawing, track.get("label"))
            .ifPresent(
                video
                        .computeIfAbsent(
                            number.getAsInt(),
                            unused -> new VideoFrame(drawing.line(), new ArrayList<>()))
                        .shapes()
                    ::add);
      }
    }
  }

  private Optional<Shape> shape(SourceFile frame, XmlElement drawing, String label) {
    Shape.Builder shape = Shape.builder().label(label);
    switch (drawing.name()) {
      case "points" -> {
        for (String pair : drawing.get("points").split(";", -1)) {
          if (!pair.isBlank()) {
            addPoint(frame, shape, drawing, pair);
          }
        }
      }
      case "skeleton" ->
          addSkeleton(frame, shape, drawing, skeletons.getOrDefault(label, SkeletonLabel.UNKNOWN));
      case "box" -> {
        double x = drawing.number(frame, "xtl");
        double y = drawing.number(frame, "ytl");
        Shapes.withBox(
            shape, x, y, drawing.number(frame, "xbr") - x, drawing.number(frame, "ybr") - y);
      }
      default -> {
        file.reading().passOver(drawing.name());
        return Optional.empty();
      }
    }
    return Optional.of(shape.build());
  }

  /** Points go in the label's order, so that an index means the same in every frame. */
  private static void addSkeleton(
      SourceFile frame, Shape.Builder shape, XmlElement skeleton, SkeletonLabel label) {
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
        addPoint(frame, shape, point, point.get("points"));
      }
    }
    shape.names(names).edges(label.edgesAmong(names, frame));
  }

  private static void addPoint(
      SourceFile frame, Shape.Builder shape, XmlElement point, String pair) {
    String[] xy = pair.split(",", -1);
    if (point.get("outside").equals("1")) {
      shape.unlabelledPoint();
    } else if (xy.length != 2) {
      frame.problem(point.line(), "Expected x,y but found " + Text.quote(pair) + ".");
      shape.unlabelledPoint();
    } else {
      Shapes.addPoint(
          shape,
          frame.number(point.line(), xy[0]),
          frame.number(point.line(), xy[1]),
          point.get("occluded").equals("1") ? 1 : 2);
    }
  }
}
