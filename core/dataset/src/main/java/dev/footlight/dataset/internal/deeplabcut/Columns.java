package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each column of a DeepLabCut table holds. */
final class Columns {
  private static final Set<String> SCORES = Set.of("likelihood", "confidence", "score");
  private static final Set<String> FLAGS = Set.of("visible", "visibility");

  /** The columns of one point; -1 for one that the table lacks. */
  record BodyPart(String name, int x, int y, int score, int flag) {}

  private record Individual(String label, List<BodyPart> parts, List<String> names) {}

  private final List<Individual> individuals = new ArrayList<>();
  private final List<String> coords;
  private final int pathColumns;
  private final int width;
  private final boolean hasSet;

  Columns(SourceFile file, int line, Map<String, List<String>> headers) {
    coords =
        headers.getOrDefault("coords", List.of()).stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .toList();
    pathColumns =
        IntStream.range(1, coords.size())
            .filter(i -> !coords.get(i).isEmpty())
            .findFirst()
            .orElse(1);
    width =
        IntStream.range(0, coords.size()).filter(i -> !coords.get(i).isEmpty()).max().orElse(0) + 1;
    // Lightning Pose ends with a column that only the first row names.
    List<String> titles = headers.getOrDefault("scorer", List.of());
    hasSet = cell(titles, width).equalsIgnoreCase("set");
    file.reading().count("Columns of the kind \"set\", which are not read", hasSet ? 1 : 0);
    List<String> parts = unmerged(headers.getOrDefault("bodyparts", List.of()));
    List<String> owners = unmerged(headers.getOrDefault("individuals", List.of()));
    Map<String, List<BodyPart>> byOwner = new LinkedHashMap<>();
    for (int i = pathColumns; i < width; i++) {
      String kind = coords.get(i);
      if (kind.equals("x") && cell(coords, i + 1).equals("y")) {
        BodyPart part = new BodyPart(parts.get(i), i, i + 1, after(i, SCORES), after(i, FLAGS));
        byOwner.computeIfAbsent(owners.get(i), unused -> new ArrayList<>()).add(part);
      } else if (kind.equals("x") || (kind.equals("y") && !cell(coords, i - 1).equals("x"))) {
        file.problem(
            line,
            "The body part "
                + Text.quote(parts.get(i))
                + " lacks an x followed by a y, so it is left out.");
      } else if (!kind.isEmpty()
          && !kind.equals("y")
          && !SCORES.contains(kind)
          && !FLAGS.contains(kind)) {
        file.reading().count("Columns of the kind " + Text.quote(kind) + ", which are not read", 1);
      }
    }
    byOwner.forEach(
        (label, own) ->
            individuals.add(
                new Individual(
                    label, own, List.copyOf(own.stream().map(BodyPart::name).toList()))));
  }

  /** A spreadsheet saves merged cells as the first of them, and then blanks. */
  private List<String> unmerged(List<String> row) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      cells.add(cell(row, i).isEmpty() && i > pathColumns ? cells.get(i - 1) : cell(row, i));
    }
    return cells;
  }

  private int after(int x, Set<String> kinds) {
    return IntStream.range(x + 2, width)
        .takeWhile(i -> !coords.get(i).equals("x"))
        .filter(i -> kinds.contains(coords.get(i)))
        .findFirst()
        .orElse(-1);
  }

  boolean hasScores() {
    return coords.stream().anyMatch(SCORES::contains);
  }

  Optional<BodyPart> bodyPart(String individual, String name) {
    return individuals.stream()
        .filter(one -> one.label().equals(individual))
        .flatMap(one -> one.parts().stream())
        .filter(part -> part.name().equals(name))
        .findFirst();
  }

  List<String> bodyParts() {
    return individuals.stream().flatMap(one -> one.names().stream()).distinct().toList();
  }

  String image(List<String> cells) {
    return cells.stream()
        .limit(pathColumns)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("/"));
  }

  List<Shape> shapes(SourceFile file, int line, List<String> cells) {
    if (cells.size() < width
        || cells.stream().skip(hasSet ? width + 1 : width).anyMatch(cell -> !cell.isEmpty())) {
      file.checkCount(line, width, cells.size(), "cells");
    }
    return individuals.stream().map(individual -> shape(individual, file, line, cells)).toList();
  }

  private static Shape shape(Individual individual, SourceFile file, int line, List<String> cells) {
    Shape.Builder shape = Shape.builder().label(individual.label()).names(individual.names());
    for (BodyPart part : individual.parts()) {
      double x = file.number(line, cell(cells, part.x()));
      double y = file.number(line, cell(cells, part.y()));
      if (Double.isNaN(x) != Double.isNaN(y)
          && Numbers.parse(cell(cells, Double.isNaN(x) ? part.x() : part.y())).isPresent()) {
        file.problem(
            line,
            Text.quote(part.name())
                + (Double.isNaN(y) ? " has x and no y" : " has y and no x")
                + ", so it is not labelled.");
      }
      Shapes.addPoint(shape, x, y, visibility(cell(cells, part.flag()), file, line));
    }
    return shape
        .scores(
            individual.parts().stream()
                .mapToDouble(part -> file.number(line, cell(cells, part.score())))
                .toArray())
        .build();
  }

  /** Lightning Pose's column has COCO's values. */
  private static double visibility(String cell, SourceFile file, int line) {
    double flag =
        switch (cell.toLowerCase(Locale.ROOT)) {
          case "", "true" -> 2;
          case "false" -> 1;
          default -> file.number(line, cell);
        };
    return Double.isNaN(flag) ? 2 : flag;
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
