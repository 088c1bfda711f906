package dev.footlight.viewmodel;

import java.nio.file.Path;
import java.util.Optional;

/** What view models ask of the window system. Called on the UI thread. */
public interface Dialogs {
  Optional<Path> chooseDataset(boolean folder);

  Optional<Path> chooseExportFile(String suggestedName);

  /** Runs {@code onYes} if the user picks the button with that verb. */
  void confirm(String question, String consequences, String verb, Runnable onYes);

  void copyToClipboard(String text);
}
