package dev.footlight.viewmodel;

import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Saver;
import dev.footlight.scheduler.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The user's files. Called on the executor. */
public interface Storage {
  Dataset openDataset(Path path, Progress progress) throws DatasetException;

  void write(Path file, String text) throws IOException;

  /** What writes fixes into a dataset that {@link #openDataset} gave, if they can be saved. */
  default Optional<Saver> saver(Dataset dataset) {
    return Optional.empty();
  }
}
