package dev.footlight.dataset;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.files.Owner;
import dev.footlight.dataset.internal.frames.Location;
import dev.footlight.model.DatasetException;
import dev.footlight.scheduler.Progress;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Opens datasets. It is immutable, and each setting returns a new reader. */
public final class DatasetReader {
  private final OptionalInt origin;
  private final int threads;

  private DatasetReader(OptionalInt origin, int threads) {
    this.origin = origin;
    this.threads = threads;
  }

  /** A reader with a thread for each core, and each format's usual origin. */
  public static DatasetReader create() {
    return new DatasetReader(OptionalInt.empty(), Runtime.getRuntime().availableProcessors());
  }

  /** Says whether {@code .pts} files count pixels from 0 or from 1, which they never declare. */
  public DatasetReader withOrigin(int origin) {
    if (origin != 0 && origin != 1) {
      throw new IllegalArgumentException("The origin is 0 or 1, not " + origin + ".");
    }
    return new DatasetReader(OptionalInt.of(origin), threads);
  }

  /** Sets how many threads read at once. */
  public DatasetReader withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("Reading needs at least one thread.");
    }
    return new DatasetReader(origin, threads);
  }

  /** Opens a dataset file, or the one dataset in a folder. */
  public FileDataset open(Path path) throws DatasetException {
    return open(path, Progress.ignored());
  }

  /**
   * As {@link #open(Path)}. Throws {@link CancellationException} soon after {@code progress} is
   * cancelled.
   */
  public FileDataset open(Path path, Progress progress) throws DatasetException {
    Location location = Discovery.locate(path, progress);
    Function<Path, Owner> owners = file -> Formats.ownerOf(file, location.format());
    return new FileDataset(
        location,
        watcher -> new Reading(location.folder(), origin, threads, owners, watcher),
        progress);
  }
}
