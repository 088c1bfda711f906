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
   * Asks whether to save first, to leave the dataset as the verb says, or to cancel. By default it
   * does not offer to save.
   */
  default void askToSave(
      String question, String consequences, String verb, Runnable save, Runnable leave) {
    confirm(question, consequences, verb, leave);
  }

  void copyToClipboard(String text);
}
