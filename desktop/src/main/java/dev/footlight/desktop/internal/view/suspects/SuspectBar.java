package dev.footlight.desktop.internal.view.suspects;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.withKey;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.Suspect;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Under the picture: how many suspects there are, or what is wrong with the one on show. */
public final class SuspectBar extends HBox implements JavaView<SuspectsViewModel> {
  private final Watcher watcher;
  private final Label text = label("", Styles.TEXT_BOLD);
  @InjectViewModel private SuspectsViewModel suspects;

  @Inject
  SuspectBar(Watcher watcher) {
    this.watcher = watcher;
  }

  public void initialize() {
    Button accept = withKey("A", button("Accept", suspects::accept, Styles.SMALL, Styles.SUCCESS));
    Button dismiss = withKey("D", button("Dismiss", suspects::dismiss, Styles.SMALL));
    Button next = named(withKey("S", button("", suspects::next, Styles.SMALL)), "Next suspect");

    text.setWrapText(true);
    getStyleClass().addAll("row", "suspect-bar");
    getChildren()
        .addAll(
            new FontIcon(Feather.SEARCH),
            explained("", text),
            spacer(),
            shownIf(
                suspects.currentProperty().map(Suspect::hasFix).orElse(false),
                explained("Move the points to the green rings, and go on", accept)),
            shownIf(
                suspects.currentProperty().isNotNull(),
                explained("This one is right as it is. Go on", dismiss)),
            next);
    text.getTooltip().textProperty().bind(text.textProperty());
    watcher.watchAll(
        List.of(
            suspects.currentProperty(),
            suspects.chosenProperty(),
            suspects.summaryProperty(),
            suspects.onlyPossibleProperty()),
        () -> update(next));
  }

  /** A dataset may open on a suspect, and must still say how many it has. */
  private String onwards(@Nullable Suspect current, String summary) {
    if (suspects.chosenProperty().get() != null) {
      return "Next";
    }
    return current == null ? "Worst first" : summary;
  }

  private void update(Button next) {
    Suspect current = suspects.currentProperty().get();
    String summary = suspects.summaryProperty().get();
    setVisible(!summary.isEmpty());
    setManaged(!summary.isEmpty());
    text.setText(current == null ? summary : current.reason());
    pseudoClassStateChanged(Styles.STATE_WARNING, current != null);
    boolean widens = suspects.onlyPossibleProperty().get();
    next.setText(widens ? "Show the possible" : onwards(current, summary));
    next.setVisible(widens || !suspects.listed().isEmpty());
    next.setManaged(next.isVisible());
    next.pseudoClassStateChanged(Styles.STATE_ACCENT, current == null);
  }
}
