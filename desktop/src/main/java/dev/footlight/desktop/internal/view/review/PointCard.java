package dev.footlight.desktop.internal.view.review;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.withKey;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.ViewportViewModel;
import dev.footlight.viewmodel.review.PointViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** At the picture's edge: the chosen point's name, and what can be done to it. */
public final class PointCard extends VBox implements JavaView<PointViewModel> {
  private final ViewportViewModel viewport;
  private final Watcher watcher;
  private final Label title = label("", Styles.TEXT_BOLD);
  private final Label hint = label("", "detail");
  @InjectViewModel private PointViewModel point;

  @Inject
  PointCard(ViewportViewModel viewport, Watcher watcher) {
    this.viewport = viewport;
    this.watcher = watcher;
  }

  public void initialize() {
    Button hide = action("", "H", point::hideOrShow);
    hide.textProperty()
        .bind(point.chosenProperty().map(now -> now.hidden() ? "Visible" : "Hidden"));
    HBox actions =
        new HBox(
            hide,
            action("Unlabel", "Del", point::unlabel),
            action("Swap", "W", point::swap),
            action("Left ↔ right", "X", point::exchangeSides));
    ObservableValue<Boolean> labelled =
        point.chosenProperty().map(now -> now.at().isPresent()).orElse(false);
    getChildren()
        .addAll(
            row(title, hint, spacer(), action("", "Esc", point::letGo)),
            shownIf(labelled, actions));
    getStyleClass().add("stage-card");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setMargin(this, new Insets(10));
    shownIf(point.chosenProperty().isNotNull(), this);
    watcher.watchAll(
        List.of(point.chosenProperty(), point.swappingProperty(), viewport.placementProperty()),
        this::update);
  }

  private void update() {
    PointViewModel.Choice now = point.chosenProperty().get();
    if (now != null) {
      title.setText(now.name());
      hint.setText(hint(now));
      // The spot or point to be clicked next may lie under it.
      boolean awaitsAClick = now.at().isEmpty() || point.swappingProperty().get();
      setMouseTransparent(awaitsAClick);
      setOpacity(awaitsAClick ? 0.75 : 1);
      double y = now.at().map(at -> viewport.toView(at).y()).orElse(0.0);
      boolean inTheWay = y > getParent().getLayoutBounds().getHeight() - 130;
      StackPane.setAlignment(this, inTheWay ? Pos.TOP_CENTER : Pos.BOTTOM_CENTER);
    }
  }

  private String hint(PointViewModel.Choice now) {
    if (point.swappingProperty().get()) {
      return "Click the point to swap it with";
    }
    return now.at().isEmpty() ? "Click where it belongs" : "Arrow keys nudge it";
  }

  private static Button action(String title, String key, Runnable run) {
    return withKey(key, button(title, run, Styles.SMALL, Styles.FLAT, "quiet"));
  }
}
