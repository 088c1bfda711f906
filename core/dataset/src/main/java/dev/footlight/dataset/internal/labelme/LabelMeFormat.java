package dev.footlight.dataset.internal.labelme;

import dev.footlight.dataset.internal.FilePaths;
import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import dev.footlight.scheduler.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A LabelMe file, or a folder of them. Entries with one {@code group_id} make one shape. */
public final class LabelMeFormat implements Format {
  private static final Pattern KEY = Pattern.compile("\"(imagePath|imageData|shape_type)\"\\s*+:");

  private static final class Drawing {
    int line;
    String label = "";
    String group = "";
    String kind = "polygon";
    double[] points = {};
  }

  private static final class Contents {
    final List<Drawing> drawings = new ArrayList<>();
    String image = "";
    int imageLine;
    boolean embedded;
    int width;
    int height;
  }

  @Override
  public String id() {
    return "labelme";
  }

  @Override
  public String title() {
    return "LabelMe";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  @Override
  public boolean isOneFileAFrame() {
    return true;
  }

  @Override
  public boolean turnsByExif() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.head().startsWith("{")
        && (probe.has(KEY)
            || (probe.head().contains("\"shapes\"") && probe.head().contains("\"points\"")));
  }

  @Override
  public List<Sample> read(Reading all, List<Path> files) {
    return all.each(files, (reading, path, index) -> sample(reading.file(path).forFrame(index)));
  }

  private static Sample sample(SourceFile file) {
    Contents contents = new Contents();
    JsonFile.read(
        file,
        json ->
            json.fields(
                key -> {
                  switch (key) {
                    case "shapes" -> json.items(() -> contents.drawings.add(drawing(json)));
                    case "imagePath" -> {
                      contents.image = json.text();
                      contents.imageLine = json.line();
                    }
                    case "imageData" -> contents.embedded = !json.text().isEmpty();
                    case "imageWidth" -> contents.width = (int) json.number();
                    case "imageHeight" -> contents.height = (int) json.number();
                    default -> {}
                  }
                }));
    Sample sample =
        file.sample(contents.imageLine)
            .statedSize(contents.width, contents.height)
            .shapes(shapes(file, contents.drawings));
    // The embedded copy is a surer match than a file of the same name from somewhere near.
    if (contents.embedded
        && file.reading()
            .finder()
            .resolve(file.reading().folder(), contents.image)
            .filter(Files::isRegularFile)
            .isEmpty()) {
      Path path = file.path();
      return sample.image(
          contents.image.isEmpty() ? FilePaths.name(path) : FilePaths.lastPart(contents.image),
          () -> embeddedImage(path));
    }
    return contents.image.isEmpty() ? sample.imageOfSameName() : sample.image(contents.image);
  }

  private static byte[] embeddedImage(Path path) {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    SourceFile file =
        new Reading(FilePaths.parent(path), OptionalInt.empty(), 1, Progress.ignored()).file(path);
    JsonFile.read(
        file,
        json ->
            json.fields(
                key -> {
                  if (key.equals("imageData")) {
                    image.writeBytes(json.base64());
                  }
                }));
    return image.toByteArray();
  }

  private static Drawing drawing(JsonFile json) throws IOException {
    Drawing drawing = new Drawing();
    drawing.line = json.line();
    json.fields(
        key -> {
          switch (key) {
            case "label" -> drawing.label = json.text();
            case "group_id" -> drawing.group = json.text();
            case "shape_type" ->
                drawing.kind =
                    json.text().isEmpty()
                        ? drawing.kind
                        : json.text().strip().toLowerCase(Locale.ROOT);
            case "points" -> drawing.points = json.numbers();
            default -> {}
          }
        });
    return drawing;
  }

  /**
   * Points with no group make one shape together. A box with no group, or a group's second, stands
   * alone.
   */
  private static List<Shape> shapes(SourceFile file, List<Drawing> drawings) {
    record Group(Shape.Builder shape, List<String> names) {}
    Map<Object, Group> groups = new LinkedHashMap<>();
    Set<String> boxed = new HashSet<>(Set.of(""));
    for (Drawing drawing : drawings) {
      boolean box = drawing.kind.equals("rectangle");
      double[] points = drawing.points;
      if (!box && !drawing.kind.equals("point") && !drawing.kind.equals("points")) {
        file.reading().passOver(drawing.kind);
      } else if (points.length < (box ? 4 : 2) || points.length % 2 == 1) {
        file.problem(
            drawing.line,
            "The "
                + drawing.kind
                + " "
                + Text.quote(drawing.label)
                + " lacks coordinates, so it is left out.");
      } else {
        Group group =
            groups.computeIfAbsent(
                box && !boxed.add(drawing.group) ? drawing : drawing.group,
                key -> new Group(Shape.builder(), new ArrayList<>()));
        if (box) {
          DoubleSummaryStatistics x =
              IntStream.range(0, points.length / 2)
                  .mapToDouble(i -> points[2 * i])
                  .summaryStatistics();
          DoubleSummaryStatistics y =
              IntStream.range(0, points.length / 2)
                  .mapToDouble(i -> points[2 * i + 1])
                  .summaryStatistics();
          Shapes.withBox(
              group.shape().label(drawing.label),
              x.getMin(),
              y.getMin(),
              x.getMax() - x.getMin(),
              y.getMax() - y.getMin());
        }
        for (int i = 0; !box && i < points.length; i += 2) {
          group.shape().point(points[i], points[i + 1]);
          group.names().add(drawing.label);
        }
      }
    }
    return groups.values().stream()
        .map(group -> group.shape().names(group.names()).build())
        .toList();
  }
}
