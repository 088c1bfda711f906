package dev.footlight.desktop.internal.view.widgets;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.scheduler.Cancellable;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Dialogs inside the window. Each covers what is under it until it is closed. */
@Singleton
public final class Sheets extends StackPane {
  /** A button of a question. */
  public record Answer(String verb, Runnable action) {}

  @Inject
  Sheets() {
    visibleProperty().bind(Bindings.isNotEmpty(getChildren()));
  }

  /** Runs {@code onYes} if the user picks the button with that verb. */
  public void confirm(String question, String consequences, String verb, Runnable onYes) {
    ask(question, consequences, List.of(new Answer(verb, onYes)));
  }

  /** Offers Cancel and those answers, of which the last stands out. */
  public void ask(String question, String consequences, List<Answer> answers) {
    HBox buttons = row(spacer());
    Cancellable sheet =
        show(question, new VBox(16, wrapped(label(consequences)), buttons), () -> {});
    buttons.getChildren().add(button("Cancel", sheet::cancel));
    for (Answer answer : answers) {
      Runnable choose =
          () -> {
            sheet.cancel();
            answer.action().run();
          };
      buttons.getChildren().add(button(answer.verb(), choose));
    }
    buttons.getChildren().get(buttons.getChildren().size() - 1).getStyleClass().add(Styles.ACCENT);
  }

  /** The result closes the sheet. So do Escape and a click beside it. */
  public Cancellable show(String title, Region content, Runnable onClosed) {
    Node focused = getScene().getFocusOwner();
    StackPane cover = styled(new StackPane(), "cover");
    Cancellable close =
        () -> {
          if (getChildren().remove(cover)) {
            onClosed.run();
            Optional.ofNullable(focused).ifPresent(Node::requestFocus);
          }
        };
    VBox card =
        styled(
            new VBox(
                row(
                    label(title, Styles.TITLE_4),
                    spacer(),
                    iconButton(Feather.X, "Close", close::cancel)),
                growing(content)),
            "sheet");
    card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    if (content.getPrefWidth() < 0) {
      content.setPrefWidth(460);
    }
    card.setAccessibleRole(AccessibleRole.DIALOG);
    cover.getChildren().add(named(card, title));
    cover.setOnMouseClicked(
        event -> {
          if (cover.equals(event.getTarget())) {
            close.cancel();
          }
        });
    cover.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            close.cancel();
          }
        });
    getChildren().add(cover);
    card.requestFocus();
    // Tab must not wander into what is covered.
    cover
        .focusWithinProperty()
        .subscribe(
            within -> {
              if (!within
                  && getChildren().indexOf(cover) == Math.max(0, getChildren().size() - 1)
                  && getScene().getWindow().isFocused()) {
                card.requestFocus();
              }
            });
    return close;
  }
}
