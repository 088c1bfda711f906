package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.dataset.ChoiceSheet;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.saving.SaveSheet;
import dev.footlight.desktop.internal.view.widgets.Drops;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import dev.footlight.viewmodel.saving.SaveViewModel;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The whole window: menus, the workspace, the status line, and sheets over them. */
public final class MainView extends StackPane implements JavaView<MainViewModel> {

  private final Actions actions;
  private final Sheets sheets;
  private final Views views;
  private final Watcher watcher;
  private final BorderPane frame = new BorderPane();
  private final LatestWins workspaceViews = new LatestWins();
  private boolean hasSaveSheet;
  @InjectViewModel private MainViewModel viewModel;

  @Inject
  MainView(Actions actions, Sheets sheets, Views views, Watcher watcher) {
    this.actions = actions;
    this.sheets = sheets;
    this.views = views;
    this.watcher = watcher;
  }

  /** Loads the theme and the fonts, while the window has nothing else to do. */
  public static void warmUp() {
    useTheme(true);
    new FontIcon(Feather.PLAY).getLayoutBounds();
  }

  /** mvvmFX calls this once it has injected the view model. */
  public void initialize() {
    watcher.watch(viewModel.preferences().darkProperty(), MainView::useTheme);
    getStylesheets()
        .add(requireNonNull(MainView.class.getResource("footlight.css")).toExternalForm());
    frame.setTop(views.load(TopBar.class));
    frame.setBottom(views.load(StatusLine.class));
    getChildren().addAll(frame, sheets);
    addEventFilter(KeyEvent.KEY_PRESSED, actions::onKey);
    watcher.watch(viewModel.workspaceProperty(), this::show);
    watcher.watch(viewModel.dataset().choicesProperty(), this::offer);
    watcher.watch(viewModel.saving().phaseProperty(), this::offerToSave);
    Drops.onFile(this, viewModel.dataset()::open);
  }

  /** Opens the form for joining by a link. */
  public void askToJoin() {
    actions.askToJoin();
  }

  private void show(@Nullable WorkspaceViewModel workspace) {
    Views own = views.child();
    workspaceViews.start(() -> own);
    frame.setCenter(workspace == null ? noRoom() : own.load(WorkspaceView.class));
  }

  private Node noRoom() {
    VBox empty =
        emptyState(
            Feather.LOG_IN, "You are in no room", "Paste an invite link or a personal link.");
    empty.getChildren().add(button("Join a room…", this::askToJoin, Styles.ACCENT));
    return empty;
  }

  private void offer(List<Path> choices) {
    if (!choices.isEmpty()) {
      views.load(ChoiceSheet.class).show();
    }
  }

  /** It is loaded when first needed, and shows itself from then on. */
  private void offerToSave(SaveViewModel.Phase phase) {
    if (phase == SaveViewModel.Phase.PREVIEWING && !hasSaveSheet) {
      hasSaveSheet = true;
      views.load(SaveSheet.class);
    }
  }

  private static void useTheme(boolean dark) {
    String theme = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    if (!theme.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(theme);
    }
  }
}
