package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.field;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.PinEditorViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The field for a new pin's text, beside its spot. */
final class PinEditorCard extends Pane {
  private static final double WIDTH = 290;

  private final RoomViewModel room;
  private final VBox card;

  PinEditorCard(RoomViewModel room, Node stage, ViewContext context) {
    this.room = room;
    PinEditorViewModel editor = room.pinEditor();
    TextField text = field("What is wrong here?", editor.textProperty());
    text.setOnAction(event -> editor.submit());
    card =
        styled(
            new VBox(
                8,
                withIcon(Feather.MAP_PIN, label(editor.titleProperty(), Styles.TEXT_BOLD)),
                text,
                row(
                    spacer(),
                    button("Cancel", editor::cancel, Styles.SMALL, Styles.FLAT),
                    button("Pin", editor::submit, Styles.SMALL, Styles.ACCENT))),
            "pin-editor");
    card.setPrefWidth(WIDTH);
    card.addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, editor));
    setPickOnBounds(false);
    getChildren().add(shownIf(editor.openProperty(), card));
    context.watch(
        editor.openProperty(),
        open -> {
          if (open) {
            text.requestFocus();
          } else if (card.isFocusWithin()) {
            stage.requestFocus();
          }
        });
    context.watch(room.viewport().placementProperty(), placement -> requestLayout());
    context.watch(editor.pinProperty(), pin -> requestLayout());
  }

  /** It goes below the spot and its arrow, or above if there is no room. */
  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    Pin pin = room.pinEditor().pinProperty().get();
    if (pin != null) {
      Point spot = room.viewport().toView(pin.spot());
      Point tip = room.viewport().toView(pin.shouldBe().orElse(pin.spot()));
      double below = Math.max(spot.y(), tip.y()) + 24;
      double y =
          below + card.getHeight() < getHeight()
              ? below
              : Math.min(spot.y(), tip.y()) - 24 - card.getHeight();
      card.relocate(
          Math.max(8, Math.min(getWidth() - WIDTH - 8, spot.x() - WIDTH / 2)),
          Math.max(8, Math.min(getHeight() - card.getHeight() - 8, y)));
    }
  }

  private static void onKey(KeyEvent event, PinEditorViewModel editor) {
    KeyCode key = event.getCode();
    if (key == KeyCode.ESCAPE) {
      editor.cancel();
      event.consume();
    } else if (event.isAltDown() && key.isArrowKey()) {
      editor.nudge(
          key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0,
          key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0);
      event.consume();
    }
  }
}
