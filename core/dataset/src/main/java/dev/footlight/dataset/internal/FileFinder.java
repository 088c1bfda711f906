package dev.footlight.dataset.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.scheduler.Progress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a dataset names, wherever they have ended up. Each folder is listed once.
 */
public final class FileFinder {
  private final Path home;
  private final Progress progress;
  private final Map<Path, FileIndex> folders = new ConcurrentHashMap<>();
  private @Nullable FileIndex below;
  private @Nullable FileIndex around;

  FileFinder(Path home, Progress progress) {
    this.home = home;
    this.progress = progress;
  }

  /** The file or folder exactly where the path says, but for letter case and the kind of slash. */
  public Optional<Path> resolve(Path from, String written) {
    try {
      Path exact = from.resolve(written.strip().replace('\\', '/')).normalize();
      if (Files.exists(exact)) {
        return Optional.of(exact);
      }
      Path at = written.startsWith("/") ? requireNonNull(from.getRoot()) : from;
      for (String part : FilePaths.parts(written)) {
        List<Path> matches =
            part.equals("..") ? List.of(FilePaths.parent(at)) : listing(at).get(part);
        if (matches.size() != 1) {
          return Optional.empty();
        }
        at = matches.get(0);
      }
      return Optional.of(at);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The files that fit the path best: none, the one that is meant, or several that fit equally. */
  public List<Path> find(String written) {
    String name = FilePaths.lastPart(written);
    // CVAT leaves the extension out of a video frame's name.
    String key = name.contains(".") ? name : FileIndex.anyImage(name);
    return resolve(home, written)
        .filter(Files::isRegularFile)
        .map(List::of)
        .orElseGet(() -> search(key, FilePaths.parts(written)));
  }

  /** As {@link #find}, for the image that shares a label file's name. */
  public List<Path> findImageFor(Path labels) {
    String stem = FilePaths.stem(FilePaths.name(labels));
    String key = FilePaths.isImage(labels.resolveSibling(stem)) ? stem : FileIndex.anyImage(stem);
    List<Path> beside = listing(FilePaths.parent(labels)).get(key);
    return beside.isEmpty()
        ? search(key, FilePaths.parts(labels.toString()))
        : beside.stream().filter(Files::isRegularFile).toList();
  }

  /** The longest matching path wins; then the nearer place: beside, below, around. */
  private List<Path> search(String key, List<String> wanted) {
    List<Path> best = List.of();
    int bestScore = -1;
    for (Supplier<FileIndex> place :
        List.<Supplier<FileIndex>>of(() -> listing(home), this::below, this::around)) {
      if (wanted.isEmpty() || bestScore == wanted.size() - 1) {
        break;
      }
      List<Path> candidates = place.get().get(key);
      int score =
          candidates.stream().mapToInt(file -> matchingFolders(file, wanted)).max().orElse(-1);
      if (score > bestScore) {
        best = candidates.stream().filter(file -> matchingFolders(file, wanted) == score).toList();
        bestScore = score;
      }
    }
    return best.stream().filter(Files::isRegularFile).toList();
  }

  private static int matchingFolders(Path file, List<String> wanted) {
    int count = 0;
    for (Path folder = file.getParent();
        folder != null && count < wanted.size() - 1;
        folder = folder.getParent()) {
      if (!FilePaths.fold(FilePaths.name(folder))
          .equals(FilePaths.fold(wanted.get(wanted.size() - 2 - count)))) {
        break;
      }
      count++;
    }
    return count;
  }

  private FileIndex listing(Path folder) {
    return folders.computeIfAbsent(folder, FileIndex::ofFolder);
  }

  private synchronized FileIndex below() {
    if (below == null) {
      below = FileIndex.ofTree(home, null, progress);
    }
    return below;
  }

  /**
   * A dataset at the top of a disk has the whole system for siblings, which is no place to look.
   */
  private synchronized FileIndex around() {
    if (around == null) {
      around =
          home.getNameCount() > 1
              ? FileIndex.ofTree(FilePaths.parent(home), home, progress)
              : FileIndex.ofFolder(FilePaths.parent(home));
    }
    return around;
  }

  /** The one file among {@code found}. If there is none, or several, {@code problem} is told. */
  public @Nullable Path one(List<Path> found, String what, Consumer<String> problem) {
    if (found.size() == 1) {
      return found.get(0);
    }
    problem.accept(
        found.isEmpty()
            ? what + " was not found."
            : what
                + " could be any of "
                + found.size()
                + " files, such as "
                + FilePaths.relative(home, found.get(0))
                + " and "
                + FilePaths.relative(home, found.get(1))
                + "; move or rename the wrong ones.");
    return null;
  }
}
