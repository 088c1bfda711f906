package dev.footlight.desktop.internal.view.saving;

import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import dev.footlight.model.SaveReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;

/** A save's report, as lists that cost the same for any number of files. */
final class SaveDetails {
  private static final double ROW = 26;
  private static final int MOST_ROWS = 6;

  private SaveDetails() {}

  static List<Node> of(SaveReport report, Consumer<SaveReport.Refused> show) {
    List<Node> parts = new ArrayList<>();
    if (report.points() > 0) {
      parts.add(section("By member", wrapped(label(members(report.byMember())))));
      parts.add(section("By file", rows(report.files(), SaveDetails::file, file -> {}, ROW)));
    }
    if (!report.refused().isEmpty()) {
      String title =
          "Not saved: " + count(report.refused().size(), "point") + ". Click one to see its frame";
      parts.add(section(title, rows(report.refused(), SaveDetails::refusal, show, 2.2 * ROW)));
    }
    if (!report.notes().isEmpty()) {
      parts.add(section("Notes", wrapped(label(String.join("\n", report.notes())))));
    }
    return parts;
  }

  static String count(int number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }

  private static String members(Map<String, Integer> points) {
    return points.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + count(entry.getValue(), "point"))
        .collect(joining(", "));
  }

  private static Node section(String title, Node content) {
    return new VBox(4, label(title, "heading"), content);
  }

  private static <T> Node rows(
      List<T> items, Function<T, Node> draw, Consumer<T> choose, double height) {
    ListView<T> list = list(FXCollections.observableList(items), draw, choose);
    list.setPrefHeight(Math.min(items.size() * height, MOST_ROWS * ROW) + 4);
    list.setMinHeight(ROW);
    return list;
  }

  private static Node file(SaveReport.Changed file) {
    return styled(
        row(label(file.file(), "path"), spacer(), label(members(file.byMember()), "detail")),
        "line");
  }

  private static Node refusal(SaveReport.Refused refused) {
    String place =
        refused.path()
            + " · frame "
            + (refused.index() + 1)
            + " · shape "
            + refused.shape()
            + (refused.name().isEmpty() ? "" : " · " + refused.name())
            + " · point "
            + refused.point();
    return styled(
        new VBox(label(place, "detail", "path"), wrapped(label(refused.reason(), Styles.WARNING))),
        "line");
  }
}
