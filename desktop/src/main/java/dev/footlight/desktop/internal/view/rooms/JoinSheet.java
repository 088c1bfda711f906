package dev.footlight.desktop.internal.view.rooms;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.JoinViewModel;
import jakarta.inject.Inject;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** The form for joining by a link. */
public final class JoinSheet extends VBox implements JavaView<JoinViewModel> {

  private final Sheets sheets;
  private final TextField link = named(new TextField(), "Link");
  private final TextField name = named(new TextField(), "Your name");
  @InjectViewModel private JoinViewModel join;

  @Inject
  JoinSheet(Sheets sheets) {
    this.sheets = sheets;
  }

  public void initialize() {
    link.setPromptText("http://…/#invite=…");
    name.setPromptText("Your name");
    link.textProperty().bindBidirectional(join.linkProperty());
    name.textProperty().bindBidirectional(join.nameProperty());
    link.setOnAction(event -> join.join().execute());
    name.setOnAction(event -> join.join().execute());
    setSpacing(14);
    getChildren()
        .addAll(
            explained("Invite link or personal link", link, join.linkErrorProperty()),
            explained("Your name", name, join.nameErrorProperty()),
            row(spacer(), button("Join", join.join(), Styles.ACCENT)));
  }

  /** It closes by itself when {@code joined} changes. */
  public void showUntil(ObservableValue<?> joined) {
    LatestWins sheet = new LatestWins();
    Subscription closing = joined.subscribe((before, now) -> sheet.cancel());
    sheet.start(() -> sheets.show("Join a room", this, closing::unsubscribe));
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
