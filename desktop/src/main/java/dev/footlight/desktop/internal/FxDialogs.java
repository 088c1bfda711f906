package dev.footlight.desktop.internal;

import dev.footlight.desktop.internal.view.Sheets;
import dev.footlight.viewmodel.Dialogs;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's file choosers and clipboard, and questions on a sheet. */
class FxDialogs implements Dialogs {
  private final Sheets sheets;

  @Inject
  FxDialogs(Sheets sheets) {
    this.sheets = sheets;
  }

  @Override
  public Optional<Path> chooseDataset(boolean folder) {
    DirectoryChooser folders = new DirectoryChooser();
    folders.setTitle("Open a folder that holds a dataset");
    FileChooser files = new FileChooser();
    files.setTitle("Open a dataset");
    return Optional.ofNullable(folder ? folders.showDialog(owner()) : files.showOpenDialog(owner()))
        .map(File::toPath);
  }

  @Override
  public Optional<Path> chooseExportFile(String suggestedName) {
    FileChooser files = new FileChooser();
    files.setTitle("Export pins");
    files.setInitialFileName(suggestedName);
    return Optional.ofNullable(files.showSaveDialog(owner())).map(File::toPath);
  }

  @Override
  public void confirm(String question, String consequences, String verb, Runnable onYes) {
    sheets.confirm(question, consequences, verb, onYes);
  }

  @Override
  public void copyToClipboard(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  private Window owner() {
    return sheets.getScene().getWindow();
  }
}
