package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.ConnectionState;
import dev.footlight.viewmodel.AsyncCommand;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.NoticeViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import jakarta.inject.Inject;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The state of the line, the latest notice, and the progress of opening a dataset. */
public final class StatusLine extends HBox implements JavaView<NoticeViewModel> {

  private final MainViewModel main;
  private final Watcher watcher;
  private final Label connection = named(whole(label("", "connection")), "Connection");
  @InjectViewModel private NoticeViewModel notice;

  @Inject
  StatusLine(MainViewModel main, Watcher watcher) {
    this.main = main;
    this.watcher = watcher;
  }

  public void initialize() {
    connection.setGraphic(styled(new Region(), "dot"));
    // Two servers in a row can both be connected, so the state alone does not tell every change.
    watcher.watch(main.workspaceProperty(), this::showConnection);
    watcher.watch(
        main.workspaceProperty().flatMap(WorkspaceViewModel::connectionProperty),
        state -> showConnection(main.workspaceProperty().get()));
    Label news = wrapped(label(notice.textProperty(), "notice"));
    watcher.watch(
        notice.failureProperty(),
        failure -> news.pseudoClassStateChanged(Styles.STATE_DANGER, failure));
    getStyleClass().addAll("row", "status-line");
    getChildren().addAll(connection, spacer(), news, progress(main.dataset().opening()));
  }

  private void showConnection(@Nullable WorkspaceViewModel workspace) {
    if (workspace == null) {
      connection.setText("Not connected");
      return;
    }
    ConnectionState state = workspace.connectionProperty().get();
    connection.setText(describe(state, workspace));
    connection.pseudoClassStateChanged(Styles.STATE_SUCCESS, state == ConnectionState.CONNECTED);
    connection.pseudoClassStateChanged(
        Styles.STATE_WARNING,
        state == ConnectionState.RECONNECTING || state == ConnectionState.DELAYED);
  }

  private static Node progress(AsyncCommand opening) {
    ProgressBar bar = named(styled(new ProgressBar(), Styles.SMALL), "Opening the dataset");
    bar.progressProperty().bind(opening.progressProperty());
    Button cancel = button("Cancel", opening::cancel, Styles.SMALL, Styles.FLAT);
    return shownIf(
        opening.runningProperty(), whole(row(label("Opening the dataset"), bar, cancel)));
  }

  private static String describe(ConnectionState state, WorkspaceViewModel workspace) {
    return switch (state) {
      case CONNECTED -> "Connected to " + workspace.server() + " as " + workspace.member();
      case DELAYED -> workspace.server() + " cannot store messages at present. Yours will wait.";
      case RECONNECTING -> "Reconnecting to " + workspace.server() + "… Your messages will wait.";
      case CLOSED -> "Disconnected. Ask the host for a new link.";
    };
  }
}
