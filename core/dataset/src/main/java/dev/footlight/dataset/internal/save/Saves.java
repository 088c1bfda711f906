package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.model.internal.Hashes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** One dataset's saves under the data folder, numbered from 1. While it is open, no other runs. */
final class Saves implements Closeable {
  private static final int LATEST_KEPT = 20;

  private final Path folder;
  private final FileChannel lock;

  Saves(Path dataFolder, Path dataset) throws IOException {
    folder = Files.createDirectories(folderFor(dataFolder, dataset));
    lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryToLock()) {
      lock.close();
      throw new IOException("Another save of this dataset is running. Try again later.");
    }
  }

  private static Path folderFor(Path dataFolder, Path dataset) {
    String id = Hashes.id(FilePaths.real(dataset).toString().getBytes(StandardCharsets.UTF_8));
    return dataFolder.resolve("saves").resolve(id);
  }

  /** Only looks, so it takes no lock. */
  static boolean isHalfDone(Path dataFolder, Path dataset) throws IOException {
    return lastIn(folderFor(dataFolder, dataset)).filter(Journal::isHalfDone).isPresent();
  }

  private boolean tryToLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static List<Path> allIn(Path folder) {
    return FilePaths.list(folder).stream()
        .filter(save -> Numbers.parseIndex(FilePaths.name(save)).isPresent())
        .toList();
  }

  Optional<Journal> last() throws IOException {
    return lastIn(folder);
  }

  private static Optional<Journal> lastIn(Path folder) throws IOException {
    List<Path> all = allIn(folder);
    return all.isEmpty() ? Optional.empty() : Optional.of(Journal.open(all.get(all.size() - 1)));
  }

  Journal start(List<Path> files, List<Path> caches) throws IOException {
    int last =
        allIn(folder).stream()
            .mapToInt(save -> Numbers.parseIndex(FilePaths.name(save)).orElse(0))
            .max()
            .orElse(0);
    return Journal.start(folder.resolve(String.valueOf(last + 1)), files, caches);
  }

  /** The first stays for good, since it has the files as they were before any save. */
  void forgetOldOnes() throws IOException {
    List<Path> all = allIn(folder);
    for (int i = 1; i < all.size() - LATEST_KEPT; i++) {
      Journal.open(all.get(i)).discard();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
