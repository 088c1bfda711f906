package dev.footlight.viewmodel.internal;

import dev.footlight.model.Dataset;
import dev.footlight.model.Fix;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The dataset that this member has the files of, in the room where it is presented. */
public interface OwnDataset {
  Dataset dataset();

  /** All of the room's fixes to it, oldest first. */
  CompletableFuture<List<Fix>> fixes();

  /** Goes to one of its frames. */
  void show(int index);

  /** Its files have been written, so the frame on show may be out of date. */
  void filesChanged();
}
