package dev.footlight.viewmodel;

import java.nio.file.Path;
import java.util.Optional;

/** What view models ask of the window system. Called on the UI thread. */
public interface Dialogs {
  Optional<Path> chooseDataset(boolean folder);

  Optional<Path> chooseExportFile(String suggestedName);

  /** Runs {@code onYes} if the user picks the button with that verb. */
  void confirm(String question, String consequences, String verb, Runnable onYes);

  /**
   * Asks whether to save before closing, or to cancel. By default it only asks whether to close.
   */
  default void askToSave(String question, String consequences, Runnable save, Runnable close) {
    confirm(question, consequences, "Close anyway", close);
  }

  void copyToClipboard(String text);
}
