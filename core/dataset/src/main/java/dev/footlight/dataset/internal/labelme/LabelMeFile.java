package dev.footlight.dataset.internal.labelme;

import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.PointOrder;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.labelme.LabelMeEditor.Spot;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One LabelMe file. Entries with one {@code group_id} make one shape. */
final class LabelMeFile {
  private record Group(Shape.Builder shape, List<String> names, List<Spot> spots) {}

  private final SourceFile file;
  private final List<Drawing> drawings = new ArrayList<>();
  private List<Shape> shapes = List.of();
  private List<List<Spot>> spots = List.of();
  private String image = "";
  private int imageLine;
  private boolean embedded;
  private int width;
  private int height;

  private LabelMeFile(SourceFile file) {
    this.file = file;
  }

  static LabelMeFile read(SourceFile file) {
    LabelMeFile read = new LabelMeFile(file);
    JsonFile.read(file, json -> json.fields(key -> read.readField(key, json)));
    read.shapes = read.joinGroups();
    read.drawings.clear();
    return read;
  }

  private void readField(String key, JsonFile json) throws IOException {
    switch (key) {
      case "shapes" -> readShapes(json);
      case "imagePath" -> {
        image = json.text();
        imageLine = json.line();
      }
      case "imageData" -> embedded = !json.text().isEmpty();
      case "imageWidth" -> width = (int) json.number();
      case "imageHeight" -> height = (int) json.number();
      default -> {}
    }
  }

  private void readShapes(JsonFile json) throws IOException {
    if (!json.isList()) {
      file.problem(json.line(), "The shapes are no list, so LabelMe refuses this file.");
    }
    json.items(() -> drawings.add(Drawing.read(json)));
  }

  /** Each shape's points are in the order in which they were clicked. */
  List<Shape> shapes() {
    return shapes;
  }

  Sample sample(PointOrder order) {
    Path path = file.path();
    Sample sample =
        file.sample(imageLine)
            .statedSize(width, height)
            .shapes(shapes.stream().map(order::apply).toList())
            .editedBy(new LabelMeEditor(shapes, spots, order));
    if (embedded) {
      // With the picture at hand, nothing is looked for: only a file where it says counts.
      Wanted wanted = Wanted.at(image);
      Path home = FilePaths.parent(path);
      sample.embedding(() -> embeddedImage(path));
      return image.isEmpty()
          ? sample
          : sample.image(
              wanted.onlyIn(file.reading().finder().resolve(home, wanted.folder()).orElse(home)));
    }
    return image.isEmpty()
        ? sample.imageOfSameName()
        : sample
            .image(Wanted.at(image))
            .orElse(
                Wanted.imageFor(path).onlyIn(FilePaths.parent(path)),
                "Files whose imagePath was not found, shown on the image of their own name");
  }

  private static byte[] embeddedImage(Path path) {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    JsonFile.read(
        Reading.aside(path),
        json ->
            json.fields(
                key -> image.writeBytes(key.equals("imageData") ? json.base64() : new byte[0])));
    return image.toByteArray();
  }

  /** Points with no group make one shape together. A box with none, or a second, stands alone. */
  private List<Shape> joinGroups() {
    Map<Object, Group> groups = new LinkedHashMap<>();
    Set<String> boxed = new HashSet<>(Set.of(""));
    for (int entry = 0; entry < drawings.size(); entry++) {
      Drawing drawing = drawings.get(entry);
      if (isUsable(drawing)) {
        drawing.otherFlags.forEach(file.reading()::passOverMark);
        Object key = drawing.isBox() && !boxed.add(drawing.group) ? drawing : drawing.group;
        add(
            drawing,
            entry,
            groups.computeIfAbsent(
                key, unused -> new Group(Shape.builder(), new ArrayList<>(), new ArrayList<>())));
      }
    }
    Optional.ofNullable(groups.get("")).ifPresent(this::noteRepeatedNames);
    spots = groups.values().stream().map(Group::spots).toList();
    return groups.values().stream()
        .map(group -> group.shape().names(group.names()).build())
        .toList();
  }

  private void noteRepeatedNames(Group ungrouped) {
    int names = Set.copyOf(ungrouped.names()).size();
    if (names > 1 && names < ungrouped.names().size()) {
      file.reading()
          .count(
              "Files whose points repeat a name with no group_id to part them, so that they make"
                  + " one shape",
              1);
    }
  }

  private boolean isUsable(Drawing drawing) {
    if (!drawing.isBox() && !drawing.isPoints()) {
      file.reading().passOver(drawing.kind);
      return false;
    }
    boolean whole =
        drawing.points.length >= (drawing.isBox() ? 4 : 2) && drawing.points.length % 2 == 0;
    if (!whole) {
      file.problem(
          drawing.line,
          "The "
              + drawing.kind
              + " "
              + Text.quote(drawing.label)
              + " lacks coordinates, so it is left out.");
    }
    return whole;
  }

  private static void add(Drawing drawing, int entry, Group group) {
    if (drawing.isBox()) {
      DoubleSummaryStatistics x = drawing.extent(0);
      DoubleSummaryStatistics y = drawing.extent(1);
      Shapes.withBox(
          group.shape().label(drawing.label),
          x.getMin(),
          y.getMin(),
          x.getMax() - x.getMin(),
          y.getMax() - y.getMin());
      return;
    }
    for (int i = 0; i < drawing.points.length; i += 2) {
      Shapes.addPoint(
          group.shape(), drawing.points[i], drawing.points[i + 1], drawing.hidden ? 1 : 2);
      group.names().add(drawing.label);
      group.spots().add(new Spot(entry, i / 2));
    }
  }
}
