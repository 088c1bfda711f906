package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.FilePaths;
import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.Mesh;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.DoubleStream;

/** Streams one COCO file, keeping only numbers, then joins its lists. */
final class CocoFile {
  private static final double[] NONE = {};

  private static final class Image {
    int line;
    String id = "";
    String name = "";
    String url = "";
    int width;
    int height;
    final List<Shape> shapes = new ArrayList<>(0);
  }

  private static final class Annotation {
    int line;
    String image = "";
    String category = "";
    double[] keypoints = NONE;
    double[] box = NONE;
  }

  private static final class Category {
    String id = "";
    String name = "";
    List<String> points = List.of();
    final Mesh skeleton = new Mesh();
  }

  private final SourceFile file;
  private final List<Image> images = new ArrayList<>();
  private final Queue<Annotation> annotations = new ArrayDeque<>();
  private final Map<String, Category> categories = new HashMap<>();

  CocoFile(SourceFile file) {
    this.file = file;
  }

  List<Sample> read() {
    JsonFile.read(
        file,
        json ->
            json.fields(
                key -> {
                  switch (key) {
                    case "images" -> json.items(() -> readImage(json));
                    case "annotations" -> json.items(() -> readAnnotation(json));
                    case "categories" -> json.items(() -> readCategory(json));
                    default -> {}
                  }
                }));
    Map<String, Integer> indexById = new HashMap<>();
    for (int i = 0; i < images.size(); i++) {
      if (indexById.putIfAbsent(images.get(i).id, i) != null) {
        file.forFrame(i)
            .problem(
                images.get(i).line,
                "The image id "
                    + images.get(i).id
                    + " is used twice; its annotations go to the first.");
      }
    }
    // Each is let go as it is used, or a large file would be held twice.
    for (Annotation annotation = annotations.poll();
        annotation != null;
        annotation = annotations.poll()) {
      Integer index = indexById.get(annotation.image);
      if (index == null) {
        file.problem(
            annotation.line,
            "An annotation names image " + Text.quote(annotation.image) + ", which is not listed.");
      } else if (annotation.keypoints.length > 0 || annotation.box.length > 0) {
        images.get(index).shapes.add(shape(annotation, file.forFrame(index)));
      }
    }
    return images.stream()
        .map(
            image ->
                file.sample(image.line)
                    .image(image.name.isEmpty() ? FilePaths.lastPart(image.url) : image.name)
                    .statedSize(image.width, image.height)
                    .shapes(image.shapes))
        .toList();
  }

  private void readImage(JsonFile json) throws IOException {
    Image image = new Image();
    image.line = json.line();
    json.fields(
        key -> {
          switch (key) {
            case "id" -> image.id = json.text();
            case "file_name" -> image.name = json.text();
            case "coco_url" -> image.url = image.name.isEmpty() ? json.text() : "";
            case "width" -> image.width = (int) json.number();
            case "height" -> image.height = (int) json.number();
            default -> {}
          }
        });
    images.add(image);
  }

  private void readAnnotation(JsonFile json) throws IOException {
    Annotation annotation = new Annotation();
    annotation.line = json.line();
    json.fields(
        key -> {
          switch (key) {
            case "image_id" -> annotation.image = json.text();
            case "category_id" -> annotation.category = json.text();
            case "keypoints" -> annotation.keypoints = json.numbers();
            case "bbox" -> annotation.box = json.numbers();
            case "segmentation" -> {
              if (json.hasContent()) {
                file.reading().passOver(key);
              }
            }
            default -> {}
          }
        });
    annotations.add(annotation);
  }

  private void readCategory(JsonFile json) throws IOException {
    Category category = new Category();
    List<String> names = new ArrayList<>();
    json.fields(
        key -> {
          switch (key) {
            case "id" -> category.id = json.text();
            case "name" -> category.name = json.text();
            case "keypoints" -> json.items(() -> names.add(json.text()));
            case "skeleton" -> readSkeleton(json, category.skeleton);
            default -> {}
          }
        });
    category.points = List.copyOf(names);
    categories.put(category.id, category);
  }

  private void readSkeleton(JsonFile json, Mesh skeleton) throws IOException {
    record Bone(int line, double[] ends) {}
    List<Bone> bones = new ArrayList<>();
    json.items(() -> bones.add(new Bone(json.line(), json.numbers())));
    boolean fromZero =
        bones.stream()
            .flatMapToDouble(bone -> DoubleStream.of(bone.ends()))
            .anyMatch(end -> end == 0);
    if (fromZero) {
      file.reading().note("A skeleton names point 0, so it is taken to count from 0, not from 1.");
    }
    for (Bone bone : bones) {
      if (bone.ends().length == 2) {
        skeleton.add(
            file,
            bone.line(),
            DoubleStream.of(bone.ends()).mapToInt(end -> (int) end - (fromZero ? 0 : 1)).toArray());
      } else {
        file.problem(bone.line(), "An edge of the skeleton is not two numbers, so it is left out.");
      }
    }
  }

  private Shape shape(Annotation annotation, SourceFile frame) {
    double[] values = annotation.keypoints;
    int size = values.length / 3;
    Shape.Builder shape = Shape.builder();
    for (int i = 0; i < size; i++) {
      Shapes.addPoint(shape, values[3 * i], values[3 * i + 1], values[3 * i + 2]);
    }
    if (values.length % 3 != 0) {
      frame.problem(
          annotation.line,
          "The keypoints are " + values.length + " numbers, which is not x, y and v for each.");
    }
    double[] box = annotation.box;
    if (box.length >= 4) {
      Shapes.withBox(shape, box[0], box[1], box[2], box[3]);
    }
    Category category = categories.get(annotation.category);
    if (category == null) {
      return shape.build();
    }
    if (size > 0 && !category.points.isEmpty()) {
      frame.checkCount(annotation.line, category.points.size(), size, "points");
      shape.names(
          size < category.points.size() ? category.points.subList(0, size) : category.points);
    }
    return category.skeleton.applyTo(shape.label(category.name), size).build();
  }
}
