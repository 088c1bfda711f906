package dev.footlight.dataset.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One kind of dataset file. A format only parses: images are found and sized for it afterwards. */
public interface Format {
  /** The name in {@code inspect --json}. */
  String id();

  /** The name for people. */
  String title();

  /**
   * Which files of a folder are worth probing, in lower case. A file that is named may have any.
   */
  Set<String> extensions();

  boolean recognises(Probe probe);

  /** Reads what can be read, and reports the rest to {@code reading}. */
  List<Sample> read(Reading reading, List<Path> files);

  /** Whether the file holds labels of this format, though it may be no dataset by itself. */
  default boolean holdsLabels(Probe probe) {
    return recognises(probe);
  }

  /** The file that opens all that is in and below this folder as one dataset, if there is one. */
  default Optional<Path> entryOf(Path folder) {
    return Optional.empty();
  }

  /** Whether the folder is a dataset by its layout alone. Then {@link #read} gets no files. */
  default boolean isLaidOutIn(Path folder) {
    return false;
  }

  /** Whether a folder of these files is one dataset. If not, {@link #read} gets one file. */
  default boolean isOneFileAFrame() {
    return false;
  }

  /** Whether the format's own tool applies a photo's EXIF rotation. */
  default boolean turnsByExif() {
    return false;
  }

  /** Formats whose files are parts of this one, and so no datasets of their own beside it. */
  default Set<String> refersTo() {
    return Set.of();
  }
}
