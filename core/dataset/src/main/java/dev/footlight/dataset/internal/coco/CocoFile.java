package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** Streams one COCO file, keeping only numbers, then joins its lists. */
final class CocoFile {
  private static final class Image {
    int line;
    String id = "";
    String name = "";
    String url = "";
    int width;
    int height;
    final List<Shape> shapes = new ArrayList<>(0);
    final List<Integer> ignored = new ArrayList<>(0);
    final List<CocoEditor.Anchor> anchors = new ArrayList<>(0);

    void readField(String key, JsonFile json) throws IOException {
      switch (key) {
        case "id" -> id = json.text();
        case "file_name" -> name = json.text();
        case "coco_url" -> url = name.isEmpty() ? json.text() : "";
        case "width" -> width = (int) json.number();
        case "height" -> height = (int) json.number();
        default -> {}
      }
    }
  }

  private final SourceFile file;
  private final List<Image> images = new ArrayList<>();
  private final Queue<Annotation> annotations = new ArrayDeque<>();
  private final Map<String, Category> categories = new HashMap<>();

  CocoFile(SourceFile file) {
    this.file = file;
  }

  List<Sample> read() {
    JsonFile.read(file, json -> json.fields(key -> readList(key, json)));
    checkAnnotationIds();
    Map<String, Integer> indexById = indexImages();
    CocoShapes shapes = new CocoShapes(annotations, categories, file.reading());
    // Each is let go as it is used, or a large file would be held twice.
    for (Annotation next = annotations.poll(); next != null; next = annotations.poll()) {
      Integer index = indexById.get(next.image);
      if (index == null) {
        file.problem(
            next.line,
            "An annotation names image " + Text.quote(next.image) + ", which is not listed.");
      } else if (next.hasPoints() || next.box.length > 0) {
        add(images.get(index), shapes.of(next, file.forFrame(index)), next.ignored);
        images
            .get(index)
            .anchors
            .add(new CocoEditor.Anchor(next.start, next.length, shapes.partsOf(next)));
      }
      file.reading()
          .count(
              "Crowds and objects marked to be ignored, which are never suspects",
              next.ignored ? 1 : 0);
    }
    return images.stream()
        .map(image -> sample(image).editedBy(new CocoEditor(shapes, image.anchors)))
        .toList();
  }

  private void readList(String key, JsonFile json) throws IOException {
    switch (key) {
      case "images" -> json.items(() -> readImage(json));
      case "annotations" ->
          json.items(() -> annotations.add(Annotation.read(json, file.reading())));
      case "categories" -> json.items(() -> addCategory(Category.read(json, file)));
      default -> {}
    }
  }

  private void readImage(JsonFile json) throws IOException {
    Image image = new Image();
    image.line = json.line();
    json.fields(key -> image.readField(key, json));
    images.add(image);
  }

  private void addCategory(Category category) {
    categories.put(category.id, category);
  }

  private void checkAnnotationIds() {
    long[] ids =
        annotations.stream().mapToLong(one -> one.id).filter(id -> id >= 0).sorted().toArray();
    long[] repeats =
        IntStream.range(1, ids.length)
            .filter(i -> ids[i] == ids[i - 1])
            .mapToLong(i -> ids[i])
            .toArray();
    if (repeats.length > 0) {
      file.problem(
          0,
          "Annotations that repeat another's id, such as %s: %s. pycocotools keeps only the last of each id."
              .formatted(repeats[0], repeats.length));
    }
  }

  private Map<String, Integer> indexImages() {
    Map<String, Integer> indexById = new HashMap<>();
    for (int i = 0; i < images.size(); i++) {
      Image image = images.get(i);
      if (indexById.putIfAbsent(image.id, i) != null) {
        file.forFrame(i)
            .problem(
                image.line,
                "The image id " + image.id + " is used twice; its annotations go to the first.");
      }
    }
    return indexById;
  }

  private static void add(Image image, Shape shape, boolean ignored) {
    if (ignored) {
      image.ignored.add(image.shapes.size());
    }
    image.shapes.add(shape);
  }

  private Sample sample(Image image) {
    return file.sample(image.line)
        .image(image.name.isEmpty() ? FilePaths.lastPart(image.url) : image.name)
        .statedSize(image.width, image.height)
        .shapes(image.shapes)
        .ignoring(image.ignored);
  }
}
