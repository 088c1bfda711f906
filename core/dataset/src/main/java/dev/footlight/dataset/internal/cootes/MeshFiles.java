package dev.footlight.dataset.internal.cootes;

import dev.footlight.dataset.internal.Mesh;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses {@code .tri}, {@code .parts} and {@code .crvs} files into a mesh. */
final class MeshFiles {
  private static final Pattern INDICES = Pattern.compile("(?i)indices\\s*+\\(([^()]*+)\\)");

  private MeshFiles() {}

  static void readTriangles(SourceFile file, Mesh mesh) {
    List<Block.Entry> top = Block.of(file).entries(file);
    int found = 0;
    for (Block.Entry list : top) {
      for (Block.Entry triangle : list.block().entries(file)) {
        List<Block.Entry> corners = triangle.block().entries(file);
        int line = triangle.line();
        int[] points =
            Stream.of("v1", "v2", "v3")
                .mapToInt(key -> file.index(line, Block.value(corners, key)))
                .toArray();
        if (IntStream.of(points).allMatch(point -> point >= 0)) {
          mesh.add(file, line, points);
        }
        found++;
      }
    }
    Optional<Block.Entry> declared = Block.find(top, "n_triangles");
    if (declared.isPresent()) {
      file.checkCount(
          declared.get().line(),
          file.index(declared.get().line(), declared.get().value()),
          found,
          "triangles");
    } else if (found == 0) {
      file.problem(0, "The file has no triangles.");
    }
  }

  static void readParts(SourceFile file, Mesh mesh) {
    for (Block.Entry part : Block.of(file).entries(file)) {
      Matcher indices = INDICES.matcher(part.block().text());
      if (indices.find()) {
        addCurve(
            file,
            part.block().line(),
            indices.group(1),
            part.block().text().contains("closed_boundary"),
            mesh);
      }
    }
  }

  static void readCurves(SourceFile file, Mesh mesh) {
    List<Block.Entry> top = Block.of(file).entries(file);
    for (Block.Entry curve :
        Block.find(top, "curves").map(all -> all.block().entries(file)).orElse(top)) {
      List<Block.Entry> fields = curve.block().entries(file);
      boolean closed =
          Set.of("false", "no", "0").contains(Block.value(fields, "open").toLowerCase(Locale.ROOT));
      Block.find(fields, "indices")
          .ifPresent(
              indices -> addCurve(file, indices.line(), indices.block().text(), closed, mesh));
    }
  }

  /** Indices and inclusive ranges, as in {@code 0:14 48} or {@code 14:0}. */
  private static void addCurve(
      SourceFile file, int line, String indices, boolean closed, Mesh mesh) {
    List<Integer> points = new ArrayList<>();
    for (String word : new Text.Line(line, indices.replace(',', ' ').replace('\n', ' ')).words()) {
      String[] ends = word.split(":", 2);
      int from = file.index(line, ends[0]);
      int to = ends.length == 1 ? from : file.index(line, ends[1]);
      if (from < 0 || to < 0) {
        continue;
      }
      if ((long) Math.abs(to - from) + points.size() + mesh.size() > Limits.FRAME_POINTS) {
        file.problem(line, "The curves are limited to 100,000 points, so this one is left out.");
        return;
      }
      IntStream.rangeClosed(0, Math.abs(to - from))
          .forEach(step -> points.add(to < from ? from - step : from + step));
    }
    for (int i = 1; i < points.size(); i++) {
      mesh.add(file, line, points.get(i - 1), points.get(i));
    }
    if (closed && points.size() > 2) {
      mesh.add(file, line, points.get(points.size() - 1), points.get(0));
    }
  }
}
