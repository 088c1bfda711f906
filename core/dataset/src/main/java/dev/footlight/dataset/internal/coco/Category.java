package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.Mesh;
import dev.footlight.dataset.internal.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** One COCO category: its points' names and its skeleton. */
final class Category {
  private record Bone(int line, double[] ends) {}

  String id = "";
  String name = "";
  List<String> points = List.of();
  final Mesh skeleton = new Mesh();

  static Category read(JsonFile json, SourceFile file) throws IOException {
    Category category = new Category();
    json.fields(key -> category.readField(key, json, file));
    return category;
  }

  private void readField(String key, JsonFile json, SourceFile file) throws IOException {
    switch (key) {
      case "id" -> id = json.text();
      case "name" -> name = json.text();
      case "keypoints" -> {
        List<String> names = new ArrayList<>();
        json.items(() -> names.add(json.text()));
        points = List.copyOf(names);
      }
      case "skeleton" -> readSkeleton(json, file);
      default -> {}
    }
  }

  private void readSkeleton(JsonFile json, SourceFile file) throws IOException {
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
        int first = fromZero ? 0 : 1;
        skeleton.add(file, bone.line(), (int) bone.ends()[0] - first, (int) bone.ends()[1] - first);
      } else {
        file.problem(bone.line(), "An edge of the skeleton is not two numbers, so it is left out.");
      }
    }
  }
}
