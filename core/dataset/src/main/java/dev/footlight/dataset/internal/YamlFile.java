package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Limits;
import dev.footlight.model.internal.Failures;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** Reads only a YAML file's node tree, so that no tag is ever resolved. */
public final class YamlFile {
  private static final Pattern INDENTING_TAB = Pattern.compile("(?m)^ *+\\t[ \\t]*+[^\\s#]");

  private YamlFile() {}

  /** The top keys, in the file's order; or nothing and a problem. */
  public static Optional<Map<String, Node>> read(SourceFile file) {
    LoaderOptions options = new LoaderOptions();
    options.setTagInspector(tag -> true);
    options.setNestingDepthLimit(Limits.NESTING);
    String written = file.text().orElse("");
    reportTab(written, file);
    String text = written.replace("\t", "  ");
    try {
      return Optional.of(entries(new Yaml(options).compose(new StringReader(text))));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      file.problem(line, "The YAML is damaged: " + e.getProblem() + ".");
    } catch (YAMLException e) {
      String cause = Failures.describe(e);
      file.problem(
          0,
          cause.contains("Nesting Depth")
              ? SourceFile.tooDeep("YAML")
              : "The YAML is damaged: " + cause);
    }
    return Optional.empty();
  }

  private static void reportTab(String text, SourceFile file) {
    Matcher tab = INDENTING_TAB.matcher(text);
    if (tab.find()) {
      int line = (int) text.substring(0, tab.end()).lines().count();
      file.problem(
          line,
          "YAML allows no tab at the start of a line, so other tools refuse this file. It is taken"
              + " for two spaces.");
    }
  }

  /** A mapping's entries, or a list's items under their positions. */
  public static Map<String, Node> entries(@Nullable Node node) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      mapping
          .getValue()
          .forEach(entry -> entries.put(text(entry.getKeyNode()), entry.getValueNode()));
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> entries.put(String.valueOf(entries.size()), item));
    }
    return entries;
  }

  /** A list's plain items, or the one plain value. */
  public static List<Text.Line> scalars(@Nullable Node node) {
    List<Node> items =
        node instanceof SequenceNode list
            ? list.getValue()
            : node == null ? List.of() : List.of(node);
    return items.stream()
        .filter(item -> !text(item).isEmpty())
        .map(item -> new Text.Line(line(item), text(item)))
        .toList();
  }

  public static List<String> texts(@Nullable Node node) {
    return scalars(node).stream().map(Text.Line::text).toList();
  }

  public static String text(@Nullable Node node) {
    return node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
        ? scalar.getValue()
        : "";
  }

  public static int line(@Nullable Node node) {
    return node == null ? 0 : node.getStartMark().getLine() + 1;
  }
}
