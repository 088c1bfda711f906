package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.whole;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.model.ConnectionState;
import dev.footlight.viewmodel.AsyncCommand;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The state of the line, the latest notice, and the progress of opening a dataset. */
final class StatusLine extends HBox {
  StatusLine(MainViewModel main, ViewContext context) {
    Label connection = named(whole(label("", "connection")), "Connection");
    connection.setGraphic(styled(new Region(), "dot"));
    context.watch(
        main.workspaceProperty().flatMap(WorkspaceViewModel::connectionProperty),
        state -> {
          WorkspaceViewModel workspace = main.workspaceProperty().get();
          connection.setText(
              state == null || workspace == null ? "Not connected" : describe(state, workspace));
          connection.pseudoClassStateChanged(
              Styles.STATE_SUCCESS, state == ConnectionState.CONNECTED);
          connection.pseudoClassStateChanged(
              Styles.STATE_WARNING,
              state == ConnectionState.RECONNECTING || state == ConnectionState.DELAYED);
        });
    // Two servers in a row can both be connected.
    context.watch(
        main.workspaceProperty(),
        workspace -> {
          if (workspace != null) {
            connection.setText(describe(workspace.connectionProperty().get(), workspace));
          }
        });
    Label notice = wrapped(label(main.notice().textProperty(), "notice"));
    context.watch(
        main.notice().failureProperty(),
        failure -> notice.pseudoClassStateChanged(Styles.STATE_DANGER, failure));
    AsyncCommand opening = main.dataset().opening();
    ProgressBar progress = named(styled(new ProgressBar(), Styles.SMALL), "Opening the dataset");
    progress.progressProperty().bind(opening.progressProperty());
    getStyleClass().addAll("row", "status-line");
    getChildren()
        .addAll(
            connection,
            spacer(),
            notice,
            shownIf(
                opening.runningProperty(),
                whole(
                    row(
                        label("Opening the dataset"),
                        progress,
                        button("Cancel", opening::cancel, Styles.SMALL, Styles.FLAT)))));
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
