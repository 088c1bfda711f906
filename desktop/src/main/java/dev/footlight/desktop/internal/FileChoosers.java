package dev.footlight.desktop.internal;

import java.nio.file.Path;
import java.util.Optional;

/** The system's file choosers, which a test cannot work. */
public interface FileChoosers {
  /** What is being chosen. */
  enum Kind {
    FILE,
    FOLDER,
    NEW_FILE
  }

  Optional<Path> choose(String title, Kind kind, String suggestedName);
}
