package dev.footlight.cli.internal;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.DatasetException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading a dataset, and the reading itself, with a bar in a terminal. */
final class DatasetOptions {
  @Option(
      names = "--origin",
      paramLabel = "0|1",
      description = "Whether .pts files count pixels from 0 or from 1.")
  private @Nullable Integer origin;

  DatasetReader reader() {
    return origin == null ? DatasetReader.create() : DatasetReader.create().withOrigin(origin);
  }

  FileDataset open(Path path, Terminal terminal) throws DatasetException {
    try (Bar bar = new Bar("Reading", terminal)) {
      return reader().open(path, bar);
    }
  }

  /** As {@link #open}, and says so if the dataset has problems. */
  FileDataset openToShow(Path path, Terminal terminal) throws DatasetException {
    FileDataset dataset = open(path, terminal);
    warn(dataset.problems().size(), terminal);
    return dataset;
  }

  /** As {@link #openToShow}, for work that needs no images. */
  FileDataset openForLabels(Path path, Terminal terminal) throws DatasetException {
    FileDataset dataset = open(path, terminal);
    warn(
        dataset.problems().stream().filter(one -> !one.message().startsWith("The image ")).count(),
        terminal);
    return dataset;
  }

  private static void warn(long problems, Terminal terminal) {
    if (problems > 0) {
      terminal.warn(
          "The dataset has "
              + Summary.count(problems, "problem")
              + "; 'footlight inspect' lists them.");
    }
  }
}
