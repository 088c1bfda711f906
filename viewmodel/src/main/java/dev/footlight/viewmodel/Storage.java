package dev.footlight.viewmodel;

import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.scheduler.Progress;
import java.io.IOException;
import java.nio.file.Path;

/** The user's files. Called on the executor. */
public interface Storage {
  Dataset openDataset(Path path, Progress progress) throws DatasetException;

  void write(Path file, String text) throws IOException;
}
