package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Numbers;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Limits;
import dev.footlight.model.internal.Failures;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** What the YAML file says. Only its node tree is read, so no tag is ever resolved. */
record YoloConfig(
    String root,
    List<Text.Line> splits,
    int points,
    int values,
    Map<String, String> classes,
    Map<String, List<String>> pointNames) {
  static Optional<YoloConfig> read(SourceFile file) {
    LoaderOptions options = new LoaderOptions();
    options.setTagInspector(tag -> true);
    options.setNestingDepthLimit(Limits.NESTING);
    Map<String, Node> top;
    try {
      top =
          entries(
              new Yaml(options)
                  .compose(new StringReader(file.text().orElse("").replace("\t", "  "))));
    } catch (YAMLException e) {
      if (e instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
        file.problem(
            marked.getProblemMark().getLine() + 1,
            "The YAML is damaged: " + marked.getProblem() + ".");
      } else {
        file.problem(0, "The YAML is damaged: " + Failures.describe(e));
      }
      return Optional.empty();
    }
    List<Text.Line> shape = scalars(top.get("kpt_shape"));
    int[] sizes =
        shape.stream().mapToInt(size -> Numbers.parseIndex(size.text()).orElse(0)).toArray();
    if (sizes.length != 2 || sizes[1] < 2 || sizes[1] > 3) {
      file.problem(
          shape.isEmpty() ? 0 : shape.get(0).number(),
          "kpt_shape must be [points, 2] or [points, 3].");
      return Optional.empty();
    }
    Map<String, String> classes = new HashMap<>();
    entries(top.get("names")).forEach((id, name) -> classes.put(id, text(name)));
    Map<String, List<String>> pointNames = new HashMap<>();
    entries(top.get("kpt_names"))
        .forEach(
            (id, names) ->
                pointNames.put(id, scalars(names).stream().map(Text.Line::text).toList()));
    List<Text.Line> splits =
        Stream.of("train", "val", "valid", "test")
            .flatMap(split -> scalars(top.get(split)).stream())
            .toList();
    return Optional.of(
        new YoloConfig(text(top.get("path")), splits, sizes[0], sizes[1], classes, pointNames));
  }

  /** A mapping's entries, or a list's items under their positions. */
  private static Map<String, Node> entries(@Nullable Node node) {
    Map<String, Node> entries = new HashMap<>();
    if (node instanceof MappingNode mapping) {
      mapping
          .getValue()
          .forEach(entry -> entries.put(text(entry.getKeyNode()), entry.getValueNode()));
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> entries.put(String.valueOf(entries.size()), item));
    }
    return entries;
  }

  private static List<Text.Line> scalars(@Nullable Node node) {
    List<Node> items =
        node instanceof SequenceNode list
            ? list.getValue()
            : node == null ? List.of() : List.of(node);
    return items.stream()
        .filter(item -> !text(item).isEmpty())
        .map(item -> new Text.Line(item.getStartMark().getLine() + 1, text(item)))
        .toList();
  }

  private static String text(@Nullable Node node) {
    return node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
        ? scalar.getValue()
        : "";
  }
}
