package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import jakarta.inject.Inject;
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
            label(playback.statusProperty(), Styles.TEXT_MUTED),
            spacer(),
            shownIf(playback.canTakeStageProperty(), take),
            iconButton(Feather.MAXIMIZE, "Fit (0)", viewport::fit),
            views.load(LayersMenu.class));
  }

  private static String takeTitle(boolean leading) {
    return leading ? "Bring everyone here" : "Take the stage";
  }
}
