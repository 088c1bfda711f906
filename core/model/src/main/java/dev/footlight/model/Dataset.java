package dev.footlight.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Frames that can be read by index. Safe for use from several threads. */
public interface Dataset {
  /** An id that stays the same when the dataset is moved or its points are corrected. */
  String source();

  /** How many frames there are. */
  int size();

  /** That frame's name, which costs no reading. */
  String name(int index);

  /** Reads a frame with its image. It may block. A frame whose image cannot be read has none. */
  Frame frame(int index);

  /** What was wrong with the files. */
  default List<Problem> problems() {
    return List.of();
  }

  /** Assumptions made in reading, and things passed over. */
  default List<String> notes() {
    return List.of();
  }

  /** The index of the frame with that name, else of the first whose name holds it, in any case. */
  default OptionalInt find(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    OptionalInt exact =
        IntStream.range(0, size()).filter(i -> name(i).equalsIgnoreCase(name)).findFirst();
    return exact.isPresent()
        ? exact
        : IntStream.range(0, size())
            .filter(i -> name(i).toLowerCase(Locale.ROOT).contains(wanted))
            .findFirst();
  }
}
