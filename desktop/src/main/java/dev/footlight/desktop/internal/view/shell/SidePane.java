package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;

import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import jakarta.inject.Inject;
import java.util.List;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The tabs beside the stage. The first is in front. */
final class SidePane extends VBox {
  private final ToggleGroup group = new ToggleGroup();
  private final HBox buttons = styled(new HBox(), "tabs");
  private final StackPane pages = new StackPane();

  @Inject
  SidePane(List<SideTab> tabs, Watcher watcher) {
    tabs.forEach(tab -> add(tab, watcher));
    keepOneSelected(group);
    getStyleClass().add("side-pane");
    getChildren().addAll(buttons, growing(pages));
  }

  private void add(SideTab tab, Watcher watcher) {
    ToggleButton button = named(new ToggleButton(tab.title()), tab.title() + " tab");
    button.setToggleGroup(group);
    button.setContentDisplay(ContentDisplay.RIGHT);
    button.setSelected(buttons.getChildren().isEmpty());
    tab.page().setUserData(button);
    buttons.getChildren().add(button);
    pages.getChildren().add(shownIf(button.selectedProperty(), tab.page()));
    watcher.watch(tab.count(), count -> badge(button, count.intValue()));
    watcher.watch(
        tab.chosen(),
        chosen -> {
          if (chosen != null) {
            button.setSelected(true);
          }
        });
  }

  private static void badge(ToggleButton button, int count) {
    button.setGraphic(
        count == 0 ? null : label(count > 999 ? "999+" : Integer.toString(count), "badge"));
  }
}
