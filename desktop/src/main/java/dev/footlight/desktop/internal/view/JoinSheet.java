package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.field;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.JoinViewModel;
import dev.footlight.viewmodel.MainViewModel;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** The form for joining by a link. */
final class JoinSheet {
  private JoinSheet() {}

  static void show(MainViewModel main, Sheets sheets) {
    JoinViewModel join = main.join();
    TextField link = field("Link", join.linkProperty());
    link.setPromptText("http://…/#invite=…");
    TextField name = field("Your name", join.nameProperty());
    VBox form =
        new VBox(
            14,
            explained("Invite link or personal link", link, join.linkErrorProperty()),
            explained("Your name", name, join.nameErrorProperty()),
            row(spacer(), button("Join", join.join(), Styles.ACCENT)));
    link.setOnAction(event -> join.join().execute());
    name.setOnAction(event -> join.join().execute());
    LatestWins sheet = new LatestWins();
    Subscription joined = main.workspaceProperty().subscribe((before, now) -> sheet.cancel());
    sheet.start(() -> sheets.show("Join a room", form, joined::unsubscribe));
    (join.nameErrorProperty().get().isEmpty() ? link : name).requestFocus();
  }

  private static Node explained(String title, TextField field, ReadOnlyStringProperty error) {
    field.accessibleHelpProperty().bind(error);
    return new VBox(
        6,
        label(title, Styles.TEXT_BOLD),
        field,
        shownIf(error.isNotEmpty(), wrapped(label(error, Styles.DANGER))));
  }
}
