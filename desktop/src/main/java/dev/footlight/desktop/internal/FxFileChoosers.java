package dev.footlight.desktop.internal;

import dev.footlight.desktop.internal.view.widgets.Sheets;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The choosers, over the window. */
final class FxFileChoosers implements FileChoosers {
  private final Sheets sheets;

  @Inject
  FxFileChoosers(Sheets sheets) {
    this.sheets = sheets;
  }

  @Override
  public Optional<Path> choose(String title, Kind kind, String suggestedName) {
    Window owner = sheets.getScene().getWindow();
    DirectoryChooser folders = new DirectoryChooser();
    folders.setTitle(title);
    FileChooser files = new FileChooser();
    files.setTitle(title);
    files.setInitialFileName(suggestedName);
    return Optional.ofNullable(
            switch (kind) {
              case FILE -> files.showOpenDialog(owner);
              case FOLDER -> folders.showDialog(owner);
              case NEW_FILE -> files.showSaveDialog(owner);
            })
        .map(File::toPath);
  }
}
