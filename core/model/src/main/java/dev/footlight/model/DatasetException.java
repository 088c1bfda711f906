package dev.footlight.model;

import java.nio.file.Path;
import java.util.List;

/** Why a path could not be opened as a dataset, in a sentence that can be shown as it is. */
public final class DatasetException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Path> choices;

  /** A path that holds no dataset. */
  public DatasetException(String message) {
    this(message, List.of());
  }

  /** A folder that holds several datasets. */
  public DatasetException(String message, List<Path> choices) {
    super(message);
    this.choices = List.copyOf(choices);
  }

  /** The datasets to choose from, if there were several. */
  public List<Path> choices() {
    return choices;
  }
}
