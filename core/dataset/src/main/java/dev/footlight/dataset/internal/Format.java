package dev.footlight.dataset.internal;

import java.nio.file.Path;
import java.util.List;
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
