package dev.footlight.desktop.internal.view.saving;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.model.SaveReport;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.saving.SaveViewModel;
import jakarta.inject.Inject;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** What a save will change, by file and by member, with what it refuses; and then what it did. */
public final class SaveSheet extends VBox implements JavaView<SaveViewModel> {
  private final Sheets sheets;
  private final Watcher watcher;
  private final LatestWins sheet = new LatestWins();
  private final Label headline = wrapped(label("", Styles.TEXT_BOLD));
  private final VBox details = new VBox(10);
  private final Button save = button("Save", this::saveOrClose, Styles.ACCENT);
  private final Button cancel = button("Cancel", sheet::cancel);
  @InjectViewModel private SaveViewModel saving;

  @Inject
  SaveSheet(Sheets sheets, Watcher watcher) {
    this.sheets = sheets;
    this.watcher = watcher;
  }

  /** It shows itself for as long as a save is under way. */
  public void initialize() {
    Label error = wrapped(label(saving.errorProperty(), Styles.DANGER));
    Button undo = button("Undo the last save…", saving::undoLastSave, Styles.FLAT);
    ProgressBar busy = styled(new ProgressBar(), Styles.SMALL);
    busy.setMaxWidth(Double.MAX_VALUE);
    ObservableValue<Boolean> working = saving.phaseProperty().map(SaveSheet::isWorking);
    // An endless bar animates even while it is not shown.
    busy.progressProperty().bind(working.map(on -> on ? -1 : 0));
    save.disableProperty().bind(working);
    undo.disableProperty().bind(working);
    setSpacing(14);
    setPrefWidth(560);
    getStyleClass().add("save-sheet");
    getChildren()
        .addAll(
            headline,
            shownIf(working, busy),
            details,
            shownIf(saving.errorProperty().isNotEmpty(), error),
            row(undo, spacer(), cancel, save));
    save.setDefaultButton(true);
    watcher.watch(saving.phaseProperty(), this::show);
  }

  private static boolean isWorking(SaveViewModel.Phase phase) {
    return phase == SaveViewModel.Phase.PREVIEWING || phase == SaveViewModel.Phase.SAVING;
  }

  private void show(SaveViewModel.Phase phase) {
    SaveReport report = saving.reportProperty().get();
    headline.setText(headline(phase, report));
    details.getChildren().setAll(SaveDetails.of(report, saving::show));
    boolean offered =
        phase != SaveViewModel.Phase.SAVED && (isWorking(phase) || report.points() > 0);
    save.setText(offered ? "Save" : "Done");
    cancel.setVisible(offered && phase != SaveViewModel.Phase.SAVING);
    if (phase == SaveViewModel.Phase.IDLE) {
      sheet.cancel();
    } else if (phase == SaveViewModel.Phase.PREVIEWING) {
      sheet.start(() -> sheets.show("Save the fixes", this, saving::dismiss));
    } else if (!isWorking(phase)) {
      save.requestFocus();
    }
  }

  private String headline(SaveViewModel.Phase phase, SaveReport report) {
    String points = SaveDetails.count(report.points(), "point");
    String files = SaveDetails.count(report.files().size(), "file");
    return switch (phase) {
      case IDLE, PREVIEWING -> "Finding what will change…";
      case SAVING -> "Saving…";
      case SAVED -> "Saved " + points + " into " + files + ".";
      case PREVIEWED ->
          report.points() > 0
              ? points + " will change in " + files + ". The originals are kept."
              : nothing(report);
    };
  }

  private String nothing(SaveReport report) {
    boolean fine = report.refused().isEmpty() && saving.errorProperty().get().isEmpty();
    return fine ? "There is nothing to save. The files have every fix." : "Nothing can be saved.";
  }

  private void saveOrClose() {
    if (saving.phaseProperty().get() == SaveViewModel.Phase.PREVIEWED
        && saving.reportProperty().get().points() > 0) {
      saving.save();
    } else {
      sheet.cancel();
    }
  }
}
