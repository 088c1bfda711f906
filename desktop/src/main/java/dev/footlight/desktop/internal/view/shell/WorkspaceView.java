package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.growing;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.rooms.PeoplePane;
import dev.footlight.desktop.internal.view.rooms.Sidebar;
import dev.footlight.desktop.internal.view.stage.StagePane;
import dev.footlight.desktop.internal.view.widgets.Focus;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.WorkspaceViewModel;
import jakarta.inject.Inject;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Rooms and people, the stage, and the tabs, side by side. */
public final class WorkspaceView extends HBox implements JavaView<WorkspaceViewModel> {

  private final Sheets sheets;
  private final Views views;
  private final Watcher watcher;
  private final StackPane stage = new StackPane();
  private final StackPane side = new StackPane();
  private final LatestWins roomViews = new LatestWins();
  @InjectViewModel private WorkspaceViewModel workspace;

  @Inject
  WorkspaceView(Sheets sheets, Views views, Watcher watcher) {
    this.sheets = sheets;
    this.views = views;
    this.watcher = watcher;
  }

  public void initialize() {
    Sidebar sidebar = views.load(Sidebar.class);
    SplitPane split = new SplitPane(stage, side);
    stage.setMinWidth(440);
    side.setMinWidth(330);
    side.setMaxWidth(620);
    split.setDividerPositions(0.72);
    SplitPane.setResizableWithParent(side, false);
    getChildren().addAll(sidebar, growing(split));
    watcher.watch(workspace.rooms().currentProperty(), room -> showRoom(sidebar));
    // The split pane adds its children only when it is first styled.
    stage.sceneProperty().addListener((property, before, now) -> focusStage());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            Focus.onStage(this);
          }
        });
  }

  private void showRoom(Sidebar sidebar) {
    Views own = views.child();
    roomViews.start(() -> own);
    sidebar.show(own.load(PeoplePane.class));
    stage.getChildren().setAll(own.load(StagePane.class));
    side.getChildren().setAll(own.make(SidePane.class));
    focusStage();
  }

  /** Never later, when it would take the focus from someone who has begun to type. */
  private void focusStage() {
    if (!sheets.isVisible()) {
      Focus.onStage(stage);
    }
  }
}
