package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.YamlFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Edge;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.Node;

/** What a DeepLabCut project's {@code config.yaml} says. */
final class Config {
  private static final Pattern KEYS =
      Pattern.compile("(?m)^[\"']?+(?:video_sets|scorer)[\"' \\t]*+:");
  private static final Pattern SECOND_KEY =
      Pattern.compile(
          "(?m)^[\"']?+(?:Task|project_path|bodyparts|multianimalbodyparts)[\"' \\t]*+:");

  private record Bone(int line, List<String> ends) {}

  final SourceFile file;
  final String scorer;
  private final Set<String> videos;
  private final Set<String> bodyParts = new HashSet<>();
  private final List<Bone> skeleton;
  private final Map<List<String>, List<Edge>> edges = new HashMap<>();

  Config(SourceFile file) {
    this.file = file;
    Map<String, Node> top = YamlFile.read(file).orElse(Map.of());
    scorer = YamlFile.text(top.get("scorer"));
    videos =
        YamlFile.entries(top.get("video_sets")).keySet().stream()
            .map(video -> FilePaths.fold(FilePaths.stem(FilePaths.lastPart(video))))
            .collect(Collectors.toSet());
    Stream.of("bodyparts", "multianimalbodyparts", "uniquebodyparts")
        .forEach(key -> bodyParts.addAll(YamlFile.texts(top.get(key))));
    bodyParts.remove("MULTI!");
    skeleton =
        YamlFile.entries(top.get("skeleton")).values().stream()
            .map(bone -> new Bone(YamlFile.line(bone), YamlFile.texts(bone)))
            .toList();
  }

  static boolean recognises(Probe probe) {
    return probe.has(KEYS) && probe.has(SECOND_KEY);
  }

  static Optional<Path> in(Path folder) {
    return Stream.of("config.yaml", "config.yml")
        .map(folder::resolve)
        .filter(file -> Probe.ofFile(file).filter(Config::recognises).isPresent())
        .findFirst();
  }

  boolean listsVideo(String folder) {
    return videos.contains(FilePaths.fold(folder));
  }

  /** Reports what the tables and this file disagree on. */
  void check(List<Table> tables) {
    Set<String> known = new HashSet<>(bodyParts);
    for (Table table : tables) {
      known.addAll(table.bodyParts());
      if (!bodyParts.isEmpty() && !table.isOfAVideo()) {
        table.bodyParts().stream()
            .filter(part -> !bodyParts.contains(part))
            .forEach(part -> reportUnlisted(table, part));
      }
    }
    for (Bone bone : skeleton) {
      if (bone.ends().size() < 2 || !known.containsAll(bone.ends())) {
        file.problem(
            bone.line(),
            "The skeleton's edge "
                + Text.quote(String.join(", ", bone.ends()))
                + " does not join two body parts, so it is left out.");
      }
    }
  }

  private static void reportUnlisted(Table table, String part) {
    table.file.problem(
        0,
        "The body part "
            + Text.quote(part)
            + " is not in config.yaml, so DeepLabCut leaves it out of training.");
  }

  Shape withSkeleton(Shape shape) {
    List<Edge> among = edges.computeIfAbsent(shape.names(), this::edgesAmong);
    return among.isEmpty() ? shape : shape.toBuilder().edges(among).build();
  }

  /** An entry of more than two names is a chain. */
  private List<Edge> edgesAmong(List<String> names) {
    List<Edge> found = new ArrayList<>();
    for (Bone bone : skeleton) {
      int[] ends = bone.ends().stream().mapToInt(names::indexOf).toArray();
      IntStream.range(1, ends.length)
          .filter(i -> ends[i - 1] >= 0 && ends[i] >= 0)
          .forEach(i -> found.add(new Edge(ends[i - 1], ends[i])));
    }
    return List.copyOf(found);
  }
}
