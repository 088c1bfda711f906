package dev.footlight.desktop.internal;

import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.viewmodel.Dialogs;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The system's file choosers and clipboard, and questions on a sheet. */
final class FxDialogs implements Dialogs {
  private final Sheets sheets;
  private final FileChoosers choosers;

  @Inject
  FxDialogs(Sheets sheets, FileChoosers choosers) {
    this.sheets = sheets;
    this.choosers = choosers;
  }

  @Override
  public Optional<Path> chooseDataset(boolean folder) {
    return choosers.choose(
        "Open a dataset", folder ? FileChoosers.Kind.FOLDER : FileChoosers.Kind.FILE, "");
  }

  @Override
  public Optional<Path> chooseExportFile(String suggestedName) {
    return choosers.choose("Export pins", FileChoosers.Kind.NEW_FILE, suggestedName);
  }

  @Override
  public void confirm(String question, String consequences, String verb, Runnable onYes) {
    sheets.confirm(question, consequences, verb, onYes);
  }

  @Override
  public void askToSave(
      String question, String consequences, String verb, Runnable save, Runnable leave) {
    sheets.ask(
        question,
        consequences,
        List.of(new Sheets.Answer(verb, leave), new Sheets.Answer("Save the fixes…", save)));
  }

  @Override
  public void copyToClipboard(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }
}
