package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.styled;

import dev.footlight.viewmodel.DatasetViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The tabs beside the stage. */
final class SidePane extends VBox {
  private final ToggleGroup group = new ToggleGroup();
  private final HBox tabs = styled(new HBox(), "tabs");
  private final StackPane pages = new StackPane();

  SidePane(RoomViewModel room, DatasetViewModel dataset, ViewContext context) {
    ToggleButton chat = add("Chat", new ChatPane(room, context));
    ToggleButton pins = add("Pins", new PinsPane(room, context));
    ToggleButton problems = add("Problems", new ProblemsPane(dataset, context));
    chat.setSelected(true);
    context.watch(room.pins().openCountProperty(), count -> badge(pins, count.intValue()));
    context.watch(
        dataset.datasetProperty(),
        opened -> badge(problems, opened == null ? 0 : opened.problems().size()));
    context.watch(
        room.pins().chosenProperty().map(thread -> thread.message().seq()),
        seq -> {
          if (seq != null) {
            pins.setSelected(true);
          }
        });
    keepOneSelected(group);
    getStyleClass().add("side-pane");
    getChildren().addAll(tabs, growing(pages));
  }

  private ToggleButton add(String title, Node page) {
    ToggleButton tab = named(new ToggleButton(title), title + " tab");
    tab.setToggleGroup(group);
    tab.setContentDisplay(ContentDisplay.RIGHT);
    page.setUserData(tab);
    tabs.getChildren().add(tab);
    pages.getChildren().add(shownIf(tab.selectedProperty(), page));
    return tab;
  }

  private static void badge(ToggleButton tab, int count) {
    tab.setGraphic(
        count == 0 ? null : label(count > 999 ? "999+" : Integer.toString(count), "badge"));
  }
}
