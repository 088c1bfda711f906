package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.YamlFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/**
 * What the YAML file says.
 *
 * @param splits the values of the keys that Ultralytics knows
 * @param others the values of other keys, which may be splits under names of their own
 * @param classCount how many classes there are, or 0 if the file does not say
 */
record YoloConfig(
    String root,
    List<Text.Line> splits,
    List<Text.Line> others,
    int points,
    int values,
    int classCount,
    Map<String, String> classes,
    Map<String, List<String>> pointNames) {
  private static final List<String> SPLITS =
      List.of("train", "val", "valid", "validation", "test", "minival");
  private static final Set<String> NO_SPLITS =
      Set.of(
          "path",
          "names",
          "nc",
          "kpt_shape",
          "kpt_names",
          "flip_idx",
          "download",
          "channels",
          "skeleton");

  static Optional<YoloConfig> read(SourceFile file) {
    return YamlFile.read(file).flatMap(top -> of(file, top));
  }

  private static Optional<YoloConfig> of(SourceFile file, Map<String, Node> top) {
    int[] sizes =
        YamlFile.texts(top.get("kpt_shape")).stream()
            .mapToInt(size -> Numbers.parseIndex(size).orElse(0))
            .toArray();
    if (sizes.length != 2 || sizes[1] < 2 || sizes[1] > 3) {
      file.problem(
          YamlFile.line(top.get("kpt_shape")), "kpt_shape must be [points, 2] or [points, 3].");
      return Optional.empty();
    }
    Map<String, String> classes = new HashMap<>();
    YamlFile.entries(top.get("names")).forEach((id, name) -> classes.put(id, YamlFile.text(name)));
    Map<String, List<String>> pointNames = new HashMap<>();
    YamlFile.entries(top.get("kpt_names"))
        .forEach((id, names) -> pointNames.put(id, YamlFile.texts(names)));
    readMirrorOrder(file, top.get("flip_idx"), sizes[0]);
    if (top.containsKey("skeleton")) {
      file.reading().note("The key skeleton is not part of the format, and is not read.");
    }
    Stream<String> otherKeys =
        top.keySet().stream().filter(key -> !SPLITS.contains(key) && !NO_SPLITS.contains(key));
    Map<Boolean, List<String>> bySplit =
        otherKeys.collect(Collectors.partitioningBy(key -> SPLITS.contains(FilePaths.fold(key))));
    return Optional.of(
        new YoloConfig(
            YamlFile.text(top.get("path")),
            values(
                top,
                Stream.concat(SPLITS.stream(), bySplit.getOrDefault(true, List.of()).stream())),
            values(top, bySplit.getOrDefault(false, List.of()).stream()),
            sizes[0],
            sizes[1],
            classes.isEmpty()
                ? Numbers.parseIndex(YamlFile.text(top.get("nc"))).orElse(0)
                : classes.size(),
            classes,
            pointNames));
  }

  private static List<Text.Line> values(Map<String, Node> top, Stream<String> keys) {
    return keys.flatMap(key -> inside(top.get(key)))
        .flatMap(node -> YamlFile.scalars(node).stream())
        .toList();
  }

  /** Splits may be gathered under one key. */
  private static Stream<Node> inside(@Nullable Node node) {
    return node instanceof MappingNode
        ? YamlFile.entries(node).values().stream()
        : Stream.ofNullable(node);
  }

  private static void readMirrorOrder(SourceFile file, @Nullable Node node, int points) {
    List<Integer> order =
        YamlFile.texts(node).stream()
            .map(index -> Numbers.parseIndex(index).orElse(points))
            .toList();
    if (order.size() == points
        && order.stream().filter(index -> index < points).distinct().count() == points) {
      file.reading().setMirrorOrder(order);
    } else if (!order.isEmpty()) {
      file.problem(
          YamlFile.line(node),
          "flip_idx must name each of the " + points + " points once, counting from 0.");
    }
  }
}
