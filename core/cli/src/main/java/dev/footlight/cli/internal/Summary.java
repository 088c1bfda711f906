package dev.footlight.cli.internal;

import dev.footlight.dataset.FileDataset;
import dev.footlight.model.Problem;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A dataset in a few lines for people. */
final class Summary {
  private static final int SHOWN_OF_A_KIND = 3;
  // What differs between problems of one kind: quoted text, file names and numbers.
  // A name is tried only from its start, or a long one would take quadratic time.
  private static final Pattern PARTICULARS =
      Pattern.compile("\"[^\"]*\"|'[^']*'|(?<!\\S)\\S+\\.(?:\\w{2,4}\\b|\\*)|\\d+");

  private Summary() {}

  static List<String> lines(FileDataset dataset) {
    long images = 0;
    long shapes = 0;
    long points = 0;
    long labelled = 0;
    for (int i = 0; i < dataset.size(); i++) {
      images += dataset.imageFile(i).isPresent() ? 1 : 0;
      for (Shape shape : dataset.outline(i).shapes()) {
        shapes++;
        points += shape.size();
        labelled += IntStream.range(0, shape.size()).filter(shape::isLabelled).count();
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(dataset.path().getFileName() + " (" + dataset.format() + ")");
    lines.add(
        "  " + count(dataset.size(), "frame") + ", " + count(images, "image file") + " found");
    lines.add(
        "  "
            + count(shapes, "shape")
            + ", "
            + count(labelled, "labelled point")
            + (points > labelled
                ? String.format(Locale.ROOT, ", %,d not labelled", points - labelled)
                : ""));
    lines.add("  Id in exports: " + dataset.source());
    dataset.notes().forEach(note -> lines.add("  Note: " + note));
    lines.add(
        dataset.problems().isEmpty()
            ? "No problems."
            : count(dataset.problems().size(), "problem") + ":");
    dataset.problems().stream()
        .collect(
            Collectors.groupingBy(
                problem -> PARTICULARS.matcher(problem.message()).replaceAll("_"),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(kind -> lines.addAll(folded(kind)));
    return lines;
  }

  private static List<String> folded(List<Problem> kind) {
    int shown = kind.size() == SHOWN_OF_A_KIND + 1 ? kind.size() : SHOWN_OF_A_KIND;
    List<String> lines =
        new ArrayList<>(kind.stream().limit(shown).map(Problem::toString).toList());
    if (kind.size() > shown) {
      lines.add(
          String.format(
              Locale.ROOT,
              "  ... and %,d more like these; --json lists them all.",
              kind.size() - shown));
    }
    return lines;
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
