package dev.footlight.model;

import dev.footlight.model.internal.FrameNames;
import java.util.List;
import java.util.OptionalInt;

/** Frames that can be read by index. Safe for use from several threads. */
public interface Dataset {
  /** An id that stays the same when the dataset is moved or its points are corrected. */
  String source();

  /** How many frames there are. */
  int size();

  /** That frame's name, which costs no reading. */
  String name(int index);

  /** That frame's {@linkplain Frame#path() path}, which costs no reading. */
  default String path(int index) {
    return name(index);
  }

  /** Reads a frame with its image. It may block. A frame whose image cannot be read has none. */
  Frame frame(int index);

  /** That frame's shapes. A dataset that can give them without reading the image does so. */
  default List<Shape> shapes(int index) {
    return frame(index).shapes();
  }

  /** Whether the file marks that shape as a crowd, or as one for training to ignore. */
  default boolean isIgnored(int index, int shape) {
    return false;
  }

  /** For each point, the one that takes its place in a mirror. Empty unless the files say. */
  default List<Integer> mirrorOrder() {
    return List.of();
  }

  /** What was wrong with the files. */
  default List<Problem> problems() {
    return List.of();
  }

  /** Assumptions made in reading, and things passed over. */
  default List<String> notes() {
    return List.of();
  }

  /** The frame with that name or path, else the first that holds it in either, in any case. */
  default OptionalInt find(String name) {
    return FrameNames.find(name, size(), this::name, this::path);
  }
}
