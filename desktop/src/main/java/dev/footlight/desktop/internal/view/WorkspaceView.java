package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.growing;

import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Toggle;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Rooms and people, the stage, and chat and pins, side by side. */
final class WorkspaceView extends HBox {
  private final StackPane stage = new StackPane();
  private final StackPane side = new StackPane();
  private final LatestWins roomScope = new LatestWins();

  WorkspaceView(MainViewModel main, WorkspaceViewModel workspace, ViewContext context) {
    Sidebar sidebar = new Sidebar(workspace, context);
    SplitPane split = new SplitPane(stage, side);
    stage.setMinWidth(440);
    side.setMinWidth(310);
    side.setMaxWidth(620);
    split.setDividerPositions(0.72);
    SplitPane.setResizableWithParent(side, false);
    getChildren().addAll(sidebar, growing(split));
    // Never later, when it would take the focus from someone who has begun to type.
    Runnable focusStage =
        () -> {
          if (!context.sheets().isVisible()) {
            focus(stage, "Stage");
          }
        };
    context.watch(
        workspace.rooms().currentProperty(),
        room -> {
          ViewContext own = context.child();
          roomScope.start(() -> own.ui()::close);
          sidebar.showPeople(room.people(), own);
          stage.getChildren().setAll(new StagePane(room, main.dataset(), own));
          side.getChildren().setAll(new SidePane(room, main.dataset(), own));
          focusStage.run();
        });
    // The split pane adds its children only when it is first styled.
    stage.sceneProperty().addListener((property, before, now) -> focusStage.run());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            focus(this, "Stage");
          }
        });
  }

  /** Gives the focus to the control with that accessible name, and brings its tab to the front. */
  static void focus(Node within, String name) {
    for (Node node : within.lookupAll("*")) {
      if (name.equals(node.getAccessibleText())) {
        for (Node above = node; above != null; above = above.getParent()) {
          if (above.getUserData() instanceof Toggle tab) {
            tab.setSelected(true);
          }
        }
        node.requestFocus();
      }
    }
  }
}
