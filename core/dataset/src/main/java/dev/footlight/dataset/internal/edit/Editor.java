package dev.footlight.dataset.internal.edit;

import java.io.IOException;
import java.util.Optional;

/** Says what in its file must change for a frame's points to change. It writes nothing itself. */
@FunctionalInterface
public interface Editor {
  /** For frames that have nothing to edit. */
  Editor NONE =
      (change, edits) -> {
        throw change.refuse(change.points().get(0), "The file has no place for this point.");
      };

  void edit(Change change, Edits edits) throws Refusal, IOException;

  /** The part of the file that holds that shape, where the whole may be too large to hold. */
  default Optional<Span> partFor(int shape) {
    return Optional.empty();
  }

  default boolean takesWholeNumbers() {
    return false;
  }

  /** Whether that shape is worked out from others, and so moves when they do. */
  default boolean isDerived(int shape) {
    return false;
  }
}
