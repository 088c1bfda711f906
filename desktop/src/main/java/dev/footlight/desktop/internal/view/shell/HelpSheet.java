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
        .addAll(line("Say where it should be", "Alt+arrows"), line("Back to the stage", "Esc"));
    HBox columns =
        new HBox(
            32,
            growing(new VBox(16, group("Stage", actions), group("Layers", actions))),
            growing(new VBox(16, pins, group("Help", actions))),
            growing(new VBox(16, group("Room", actions), group("File", actions))));
    String pointer =
        "Scroll to zoom, and drag to pan. Click a point to pin it, or drag it to where it should"
            + " be.";
    VBox content = new VBox(16, columns, wrapped(label(pointer, Styles.TEXT_MUTED)));
    content.setPrefWidth(820);
    sheets.show("Keyboard shortcuts", content, () -> {});
  }

  private static VBox group(String name, List<Action> actions) {
    VBox group = new VBox(4, label(name, "heading"));
    actions.stream()
        .filter(action -> action.group().equals(name))
        .forEach(action -> group.getChildren().add(line(action)));
    return group;
  }

  private static Node line(Action action) {
    String keys = action.keys().getDisplayText().replace("↵", "Enter").replace("=", "+");
    return line(action.title().replace("…", ""), keys);
  }

  private static Node line(String title, String keys) {
    return row(label(title), spacer(), whole(label(keys, "key")));
  }
}
