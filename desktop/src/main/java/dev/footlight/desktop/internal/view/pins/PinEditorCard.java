package dev.footlight.desktop.internal.view.pins;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.field;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Focus;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.PinEditorViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The field for a new pin's text, in a corner clear of its spot. */
public final class PinEditorCard extends Pane implements JavaView<PinEditorViewModel> {
  private static final double WIDTH = 290;

  private final ViewportViewModel viewport;
  private final Watcher watcher;
  private final VBox card = styled(new VBox(8), "pin-editor");
  @InjectViewModel private PinEditorViewModel editor;

  @Inject
  PinEditorCard(ViewportViewModel viewport, Watcher watcher) {
    this.viewport = viewport;
    this.watcher = watcher;
  }

  public void initialize() {
    TextField text = field("What is wrong here?", editor.textProperty());
    text.setOnAction(event -> editor.submit());
    Label title = withIcon(Feather.MAP_PIN, label(editor.titleProperty(), Styles.TEXT_BOLD));
    HBox buttons =
        row(
            spacer(),
            button("Cancel", editor::cancel, Styles.SMALL, Styles.FLAT),
            button("Pin", editor::submit, Styles.SMALL, Styles.ACCENT));
    card.getChildren().addAll(title, text, buttons);
    card.setPrefWidth(WIDTH);
    card.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    setPickOnBounds(false);
    getChildren().add(shownIf(editor.openProperty(), card));
    watcher.watch(
        editor.openProperty(),
        open -> {
          if (open) {
            text.requestFocus();
          } else if (card.isFocusWithin()) {
            Focus.onStage(getParent());
          }
        });
    watcher.watchAll(
        List.of(viewport.placementProperty(), editor.pinProperty()), this::requestLayout);
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (card.isVisible()) {
      Point place = editor.placeForCard(card.getWidth(), card.getHeight());
      card.relocate(place.x(), place.y());
    }
  }

  private void onKey(KeyEvent event) {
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
