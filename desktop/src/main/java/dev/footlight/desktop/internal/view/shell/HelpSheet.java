package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The list of shortcuts. */
final class HelpSheet {
  private HelpSheet() {}

  static void show(List<Action> actions, Sheets sheets) {
    VBox pins = group("Pins", actions);
    pins.getChildren()
        .addAll(line("Aim its arrow", "Alt+arrows"), line("Back to the stage", "Esc"));
    VBox fixing = group("Fixing", actions);
    fixing.getChildren().add(4, line("Nudge (Shift: 10)", "Arrows"));
    HBox columns =
        new HBox(
            24,
            growing(new VBox(16, group("Review", actions), fixing)),
            growing(new VBox(16, group("Stage", actions), pins)),
            growing(
                new VBox(
                    16, group("File", actions), group("Room", actions), group("Help", actions))),
            growing(new VBox(16, group("Layers", actions))));
    String pointer =
        "Scroll to zoom, and drag to pan. With Fix, drag a point to move it. With Pin, click a spot"
            + " to ask about it.";
    VBox content = new VBox(16, columns, wrapped(label(pointer, Styles.TEXT_MUTED)));
    content.setPrefWidth(880);
    sheets.show("Keyboard shortcuts", content, () -> {});
  }

  private static VBox group(String name, List<Action> actions) {
    VBox group = new VBox(3, label(name, "heading"));
    actions.stream()
        .filter(action -> action.group().equals(name))
        .forEach(action -> group.getChildren().add(line(action)));
    return group;
  }

  private static Node line(Action action) {
    String keys =
        action
            .keys()
            .getDisplayText()
            .replace("↵", "Enter")
            .replace("Escape", "Esc")
            .replace("=", "+");
    return line(action.title().replace("…", ""), keys);
  }

  private static Node line(String title, String keys) {
    return row(label(title), spacer(), whole(label(keys, "key")));
  }
}
