package dev.footlight.cli.internal;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.DatasetException;
import java.nio.file.Path;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading a dataset, and the reading itself, with a bar in a terminal. */
final class DatasetOptions {
  private static final int BAR_WIDTH = 60;

  @Option(
      names = "--origin",
      paramLabel = "0|1",
      description = "Whether .pts files count pixels from 0 or from 1.")
  private @Nullable Integer origin;

  DatasetReader reader() {
    return origin == null ? DatasetReader.create() : DatasetReader.create().withOrigin(origin);
  }

  FileDataset open(Path path, Terminal terminal) throws DatasetException {
    if (!terminal.isInteractive()) {
      return reader().open(path);
    }
    Consumer<String> draw = line -> terminal.err().append("\r").append(line).flush();
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("Reading")
            .setInitialMax(100)
            .hideEta()
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(100)
            .setConsumer(new DelegatingProgressBarConsumer(draw, BAR_WIDTH))
            .build()) {
      return reader().open(path, share -> bar.stepTo((long) (share * 100)));
    } finally {
      draw.accept(" ".repeat(BAR_WIDTH) + "\r");
    }
  }

  /** As {@link #open}, and says so if the dataset has problems. */
  FileDataset openToShow(Path path, Terminal terminal) throws DatasetException {
    FileDataset dataset = open(path, terminal);
    if (!dataset.problems().isEmpty()) {
      terminal.warn(
          "The dataset has "
              + Summary.count(dataset.problems().size(), "problem")
              + "; 'footlight inspect' lists them.");
    }
    return dataset;
  }
}
