package dev.footlight.model;

import java.io.IOException;
import java.util.List;

/**
 * Writes fixes into one dataset's own files. Its methods block. They throw {@link IOException},
 * with a sentence that can be shown, only if they leave every file wholly old or wholly new.
 */
public interface Saver {
  /** What {@link #save} would do. It writes nothing. */
  SaveReport preview(List<Fix> fixes) throws IOException;

  /**
   * Saves what can be saved of the fixes, which are oldest first. Saving twice changes nothing
   * more.
   */
  SaveReport save(List<Fix> fixes) throws IOException;

  /**
   * Puts back the files as they were before the last save, and returns their paths. If some have
   * changed since, it leaves those, puts back the rest, and throws.
   */
  List<String> undo() throws IOException;
}
