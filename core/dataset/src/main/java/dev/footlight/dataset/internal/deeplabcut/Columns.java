package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each column of a DeepLabCut table holds. */
final class Columns {
  private record BodyPart(String name, int x, int y) {}

  private final Map<String, List<BodyPart>> individuals = new LinkedHashMap<>();
  private final int pathColumns;
  private final int width;

  Columns(SourceFile file, int line, Map<String, List<String>> headers) {
    List<String> coords =
        headers.getOrDefault("coords", List.of()).stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .toList();
    List<String> parts = headers.getOrDefault("bodyparts", List.of());
    List<String> owners = headers.getOrDefault("individuals", List.of());
    pathColumns =
        IntStream.range(1, coords.size())
            .filter(i -> !coords.get(i).isEmpty())
            .findFirst()
            .orElse(1);
    int last = 0;
    for (int i = 0; i < coords.size(); i++) {
      if (coords.get(i).equals("x") && cell(coords, i + 1).equals("y")) {
        individuals
            .computeIfAbsent(cell(owners, i), unused -> new ArrayList<>())
            .add(new BodyPart(cell(parts, i), i, i + 1));
      } else if (coords.get(i).equals("x")
          || (coords.get(i).equals("y") && !cell(coords, i - 1).equals("x"))) {
        file.problem(
            line,
            "The body part "
                + Text.quote(cell(parts, i))
                + " lacks an x followed by a y, so it is left out.");
      }
      last = coords.get(i).isEmpty() ? last : i;
    }
    width = last + 1;
  }

  Sample sample(SourceFile file, int line, List<String> cells) {
    if (cells.size() < width || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      file.checkCount(line, width, cells.size(), "cells");
    }
    List<Shape> shapes = new ArrayList<>();
    individuals.forEach(
        (individual, parts) -> {
          Shape.Builder shape =
              Shape.builder().label(individual).names(parts.stream().map(BodyPart::name).toList());
          parts.forEach(
              part ->
                  shape.point(
                      file.number(line, cell(cells, part.x())),
                      file.number(line, cell(cells, part.y()))));
          shapes.add(shape.build());
        });
    return file.sample(line)
        .image(
            cells.stream()
                .limit(pathColumns)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/")))
        .shapes(shapes);
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
