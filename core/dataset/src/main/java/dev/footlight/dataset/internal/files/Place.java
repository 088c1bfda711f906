package dev.footlight.dataset.internal.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What became of a {@link Wanted} file.
 *
 * @param folder where it is or should be, if that is known
 * @param trouble why there is no file: the end of a sentence that starts with its name
 */
public record Place(Wanted wanted, @Nullable Path file, @Nullable Path folder, String trouble) {
  static final String NOT_FOUND = "was not found.";

  static Place of(Wanted wanted, Path file, Path folder) {
    return new Place(wanted, file, folder, "");
  }

  /** The problem's sentence, for a kind of file such as "The image". */
  public String problem(String what) {
    return what + " " + wanted.written() + " " + (trouble.isEmpty() ? NOT_FOUND : trouble);
  }
}
