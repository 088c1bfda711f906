package dev.footlight.model;

/**
 * A fault in a dataset's files.
 *
 * @param file relative to the dataset's folder
 * @param line from 1, or 0 if the fault has no line
 * @param frame the index of the frame that it affects, or -1
 */
public record Problem(String file, int line, String message, int frame) {
  /** As {@code file:line: message}. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
