package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.dataset.internal.files.NaturalOrder;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A skeleton's points and edges, which CVAT keeps as SVG inside the label. */
record SkeletonLabel(int line, List<String> points, List<List<String>> edges) {
  static final SkeletonLabel UNKNOWN = new SkeletonLabel(0, List.of(), List.of());

  private static final Pattern TAG = Pattern.compile("<(line|circle)\\b([^<>]*+)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("data-([a-z-]{1,20}+)\\s*+=\\s*+[\"']([^\"']*+)");

  /** The SVG is a fragment that need not be well formed, so its tags are picked out. */
  static SkeletonLabel of(XmlElement label) {
    Map<String, String> nameOfNode = new TreeMap<>(NaturalOrder::compare);
    List<List<String>> edges = new ArrayList<>();
    for (MatchResult tag : TAG.matcher(label.textOf("svg")).results().toList()) {
      Map<String, String> data = new HashMap<>();
      ATTRIBUTE
          .matcher(tag.group(2))
          .results()
          .forEach(found -> data.put(found.group(1), found.group(2)));
      if (tag.group(1).equals("line")) {
        edges.add(List.of(data.getOrDefault("node-from", ""), data.getOrDefault("node-to", "")));
      } else if (data.containsKey("label-name")) {
        nameOfNode.put(data.getOrDefault("node-id", ""), data.get("label-name"));
      }
    }
    return new SkeletonLabel(
        label.line(),
        List.copyOf(nameOfNode.values()),
        edges.stream()
            .map(edge -> edge.stream().map(node -> nameOfNode.getOrDefault(node, node)).toList())
            .toList());
  }

  /** The edges among points of these names. An end that the SVG does not name counts from 1. */
  List<Edge> edgesAmong(List<String> names, SourceFile file) {
    List<Edge> found = new ArrayList<>();
    for (List<String> edge : edges) {
      int[] ends =
          edge.stream()
              .mapToInt(
                  end ->
                      points.isEmpty() ? Numbers.parseIndex(end).orElse(0) - 1 : names.indexOf(end))
              .toArray();
      if (IntStream.of(ends).allMatch(end -> end >= 0 && end < names.size())) {
        found.add(new Edge(ends[0], ends[1]));
      } else {
        file.forFrame(-1)
            .problem(
                line,
                "The edge from "
                    + Text.quote(edge.get(0))
                    + " to "
                    + Text.quote(edge.get(1))
                    + " names a point that does not exist, so it is left out.");
      }
    }
    return found;
  }
}
