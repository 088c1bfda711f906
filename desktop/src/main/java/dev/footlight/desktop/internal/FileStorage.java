package dev.footlight.desktop.internal;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.scheduler.Progress;
import dev.footlight.viewmodel.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The user's own files. */
record FileStorage(DatasetReader reader) implements Storage {
  @Override
  public Dataset openDataset(Path path, Progress progress) throws DatasetException {
    return reader.open(path, progress);
  }

  @Override
  public void write(Path file, String text) throws IOException {
    Files.writeString(file, text);
  }
}
