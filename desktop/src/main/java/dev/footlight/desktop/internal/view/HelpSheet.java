package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.whole;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The list of shortcuts. */
final class HelpSheet {
  private HelpSheet() {}

  static void show(List<Actions.Action> actions, Sheets sheets) {
    VBox pins = group("Pins", actions);
    pins.getChildren()
        .addAll(line("Say where it should be", "Alt+arrows"), line("Back to the stage", "Esc"));
    HBox columns =
        new HBox(
            32,
            growing(new VBox(16, group("Stage", actions), group("Layers", actions))),
            growing(new VBox(16, pins, group("Help", actions))),
            growing(new VBox(16, group("Room", actions), group("File", actions))));
    VBox content =
        new VBox(
            16,
            columns,
            wrapped(
                label(
                    "Scroll to zoom, and drag to pan. Click a point to pin it, or drag it to where"
                        + " it should be.",
                    Styles.TEXT_MUTED)));
    content.setPrefWidth(820);
    sheets.show("Keyboard shortcuts", content, () -> {});
  }

  private static VBox group(String name, List<Actions.Action> actions) {
    VBox group = new VBox(4, label(name, "heading"));
    actions.stream()
        .filter(action -> action.group().equals(name))
        .forEach(
            action ->
                group
                    .getChildren()
                    .add(
                        line(
                            action.title().replace("…", ""),
                            action
                                .keys()
                                .getDisplayText()
                                .replace("↵", "Enter")
                                .replace("=", "+"))));
    return group;
  }

  private static Node line(String title, String keys) {
    return row(label(title), spacer(), whole(label(keys, "key")));
  }
}
