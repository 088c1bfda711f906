package dev.footlight.cli.internal;

import dev.footlight.model.SaveReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A save in lines for people. */
final class SaveLines {
  private SaveLines() {}

  /** What will change, by file and by member. */
  static List<String> changes(SaveReport report) {
    List<String> lines = new ArrayList<>();
    for (SaveReport.Changed file : report.files()) {
      lines.add(
          file.file() + ": " + Summary.count(file.points(), "point") + members(file.byMember()));
    }
    report.notes().forEach(note -> lines.add("Note: " + note));
    return lines;
  }

  private static String members(Map<String, Integer> counts) {
    String named =
        counts.entrySet().stream()
            .filter(count -> !count.getKey().isEmpty())
            .map(count -> String.format(Locale.ROOT, "%,d by %s", count.getValue(), count.getKey()))
            .collect(Collectors.joining(", "));
    return named.isEmpty() ? "" : " (" + named + ")";
  }

  /** Each point that is refused, and the sum. */
  static List<String> outcome(SaveReport report, boolean dryRun) {
    List<String> lines = new ArrayList<>();
    report.refused().forEach(one -> lines.add("Refused: " + which(one) + ": " + one.reason()));
    String size =
        Summary.count(report.points(), "point")
            + " in "
            + Summary.count(report.files().size(), "file");
    String left =
        report.refused().isEmpty()
            ? ""
            : " " + Summary.count(report.refused().size(), "point") + " refused.";
    if (report.files().isEmpty()) {
      lines.add((left.isEmpty() ? "Nothing new to save." : "Nothing can be saved.") + left);
    } else if (dryRun) {
      lines.add("Would save " + size + "; nothing was written." + left);
    } else {
      lines.add("Saved " + size + "; --undo takes that back." + left);
    }
    return lines;
  }

  private static String which(SaveReport.Refused one) {
    String frame = "index " + one.index();
    return (one.path().isEmpty() ? frame : one.path() + " (" + frame + ")")
        + ", shape "
        + one.shape()
        + ", point "
        + one.point()
        + (one.name().isEmpty() ? "" : " (" + one.name() + ")");
  }

  static List<String> undone(List<String> files) {
    List<String> lines = new ArrayList<>(files);
    lines.add(
        files.isEmpty()
            ? "The files are as they were before the last save."
            : "Put back " + Summary.count(files.size(), "file") + ".");
    return lines;
  }
}
