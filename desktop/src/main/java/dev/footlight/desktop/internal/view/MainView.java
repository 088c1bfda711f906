package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.emptyState;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.named;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Application;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The whole window: menus, the workspace, the status line, and sheets over them. */
public final class MainView extends StackPane implements JavaView<MainViewModel> {
  private final UiScheduler ui;
  private final Executor executor;
  private final Sheets sheets;
  private final BorderPane frame = new BorderPane();
  private final LatestWins workspaceScope = new LatestWins();
  @InjectViewModel private MainViewModel viewModel;

  @Inject
  MainView(UiScheduler ui, Executor executor, Sheets sheets) {
    this.ui = ui;
    this.executor = executor;
    this.sheets = sheets;
  }

  /** Loads the theme and the fonts, while the window has nothing else to do. */
  public static void warmUp() {
    useTheme(true);
    new FontIcon(Feather.PLAY).getLayoutBounds();
  }

  /** mvvmFX calls this once it has injected the view model. */
  public void initialize() {
    ViewContext context = new ViewContext(ui.newScope(), executor, viewModel.preferences(), sheets);
    Actions actions = new Actions(viewModel, context, this);
    context.watch(viewModel.preferences().darkProperty(), MainView::useTheme);
    getStylesheets()
        .add(requireNonNull(MainView.class.getResource("footlight.css")).toExternalForm());
    frame.setTop(new TopBar(viewModel, actions, context));
    frame.setBottom(new StatusLine(viewModel, context));
    getChildren().addAll(frame, sheets);
    addEventFilter(KeyEvent.KEY_PRESSED, actions::onKey);
    context.watch(viewModel.workspaceProperty(), workspace -> show(workspace, context));
    context.watch(viewModel.dataset().choicesProperty(), this::offer);
    Drops.onFile(this, viewModel.dataset()::open);
  }

  /** Opens the form for joining by a link. */
  public void askToJoin() {
    JoinSheet.show(viewModel, sheets);
  }

  private void show(@Nullable WorkspaceViewModel workspace, ViewContext context) {
    ViewContext own = context.child();
    workspaceScope.start(() -> own.ui()::close);
    if (workspace == null) {
      VBox empty =
          emptyState(
              Feather.LOG_IN, "You are in no room", "Paste an invite link or a personal link.");
      empty.getChildren().add(button("Join a room…", this::askToJoin, Styles.ACCENT));
      frame.setCenter(empty);
    } else {
      frame.setCenter(new WorkspaceView(viewModel, workspace, own));
    }
  }

  private void offer(List<Path> choices) {
    if (!choices.isEmpty()) {
      LatestWins sheet = new LatestWins();
      ListView<Path> list =
          list(
              FXCollections.observableList(choices),
              path ->
                  new VBox(
                      label(String.valueOf(path.getFileName()), Styles.TEXT_BOLD),
                      label(String.valueOf(path.getParent()), "detail", "path")),
              path -> {
                sheet.cancel();
                viewModel.dataset().open(path);
              });
      list.setPrefHeight(Math.min(360, choices.size() * 52 + 4));
      sheet.start(
          () ->
              sheets.show(
                  "This folder holds several datasets",
                  named(list, "Datasets"),
                  viewModel.dataset()::dismissChoices));
    }
  }

  private static void useTheme(boolean dark) {
    String theme = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    if (!theme.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(theme);
    }
  }
}
