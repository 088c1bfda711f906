package dev.footlight.desktop.internal;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Saver;
import dev.footlight.scheduler.Progress;
import dev.footlight.viewmodel.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The user's own files. A save keeps their originals in the data folder. */
record FileStorage(DatasetReader reader, Path dataFolder) implements Storage {
  @Override
  public Dataset openDataset(Path path, Progress progress) throws DatasetException {
    return reader.open(path, progress);
  }

  @Override
  public void write(Path file, String text) throws IOException {
    Files.writeString(file, text);
  }

  @Override
  public Optional<Saver> saver(Dataset dataset) {
    return dataset instanceof FileDataset files
        ? Optional.of(files.saver(dataFolder))
        : Optional.empty();
  }
}
