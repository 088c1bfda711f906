package dev.footlight.desktop.internal.view.review;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.viewmodel.review.ProgressViewModel;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** How many frames are checked, and whether this one is. */
public final class ProgressLabel extends HBox implements JavaView<ProgressViewModel> {
  @InjectViewModel private ProgressViewModel progress;

  public void initialize() {
    Button checked =
        withIcon(
            Feather.CHECK,
            button("Checked", progress::uncheck, Styles.SMALL, Styles.FLAT, Styles.SUCCESS));
    getStyleClass().add("row");
    getChildren()
        .addAll(
            shownIf(
                progress.checkedProperty(),
                explained("Mark it as not checked (Shift+Enter)", checked)),
            whole(label(progress.summaryProperty(), Styles.TEXT_MUTED)));
    shownIf(progress.summaryProperty().isNotEmpty(), whole(this));
  }
}
