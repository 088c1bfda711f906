package dev.footlight.desktop.internal.view.review;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.widgets.Focus;
import dev.footlight.viewmodel.review.ChangesViewModel;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A point that was fixed here and changed in its file too. Someone must say which is right. */
public final class ConflictBar extends HBox implements JavaView<ChangesViewModel> {
  @InjectViewModel private ChangesViewModel changes;

  public void initialize() {
    Label text = label(changes.conflictProperty().map(ConflictBar::describe).orElse(""));
    text.setWrapText(true);
    getStyleClass().addAll("row", "conflict-bar");
    getChildren()
        .addAll(
            text,
            spacer(),
            choice("Keep the file's", changes::keepTheFiles),
            choice("Take the fix", changes::takeTheFix));
    shownIf(changes.conflictProperty().isNotNull(), this);
  }

  private Button choice(String title, Runnable settle) {
    Runnable andBack =
        () -> {
          Focus.onStage(getScene().getRoot());
          settle.run();
        };
    return button(title, andBack, Styles.SMALL);
  }

  private static String describe(ChangesViewModel.Change conflict) {
    return conflict.name() + " changed in the file since " + conflict.by() + " fixed it (red).";
  }
}
