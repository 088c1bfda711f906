package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.widgets.Aside;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import jakarta.inject.Inject;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Which frame is on show, and who presents it. */
public final class StageHeader extends HBox implements JavaView<PlaybackViewModel> {

  private final StageViewModel stage;
  private final ViewportViewModel viewport;
  private final Views views;

  private final HBox extras = whole(row());
  @InjectViewModel private PlaybackViewModel playback;

  @Inject
  StageHeader(StageViewModel stage, ViewportViewModel viewport, Views views) {
    this.stage = stage;
    this.viewport = viewport;
    this.views = views;
  }

  public void initialize() {
    Label name = label(stage.titleProperty(), Styles.TEXT_BOLD, "path");
    // A long path is cut short in the middle, where its video is named.
    name.setTooltip(new Tooltip());
    name.getTooltip().textProperty().bind(name.textProperty());
    Button take = button("", playback::takeStage, Styles.SMALL);
    take.textProperty().bind(playback.leadingProperty().map(StageHeader::takeTitle));
    getStyleClass().addAll("row", "stage-header");
    getChildren()
        .addAll(
            name,
            new Aside(label(playback.statusProperty(), Styles.TEXT_MUTED)),
            extras,
            shownIf(playback.canTakeStageProperty(), take),
            iconButton(Feather.MAXIMIZE, "Fit (0)", viewport::fit),
            views.load(LayersMenu.class));
  }

  /** Puts a feature's control before the buttons. */
  void add(Node control) {
    extras.getChildren().add(control);
  }

  private static String takeTitle(boolean leading) {
    return leading ? "Bring everyone here" : "Take the stage";
  }
}
