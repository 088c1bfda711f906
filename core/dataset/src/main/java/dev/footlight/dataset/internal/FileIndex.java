package dev.footlight.dataset.internal;

import dev.footlight.scheduler.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files by folded name. An image is also found by its stem, under {@link #anyImage}. */
final class FileIndex {
  private static final int DEEPEST = 6;
  private static final int MOST_ENTRIES = 1_000_000;

  private final Map<String, List<Path>> byName = new HashMap<>();
  private int entries;

  /** The key for every image with that stem. No file has it, for it holds a slash. */
  static String anyImage(String stem) {
    return "/" + stem;
  }

  static FileIndex ofFolder(Path folder) {
    FileIndex index = new FileIndex();
    FilePaths.entries(folder).forEach(index::add);
    return index;
  }

  /** Breadth first, so that the bound cuts off the farthest files. */
  static FileIndex ofTree(Path top, @Nullable Path leftOut, Progress progress) {
    FileIndex index = new FileIndex();
    List<Path> level = List.of(top);
    for (int depth = 0; depth <= DEEPEST; depth++) {
      List<Path> next = new ArrayList<>();
      for (Path folder : level) {
        progress.checkCancelled();
        for (Path entry : index.entries < MOST_ENTRIES ? FilePaths.list(folder) : List.<Path>of()) {
          index.entries++;
          if (!FilePaths.mayBeFolder(entry)) {
            index.add(entry);
          } else if (!entry.equals(leftOut) && (depth == 0 || !Files.isSymbolicLink(entry))) {
            next.add(entry);
          }
        }
      }
      level = next;
    }
    return index;
  }

  private void add(Path file) {
    String name = FilePaths.fold(FilePaths.name(file));
    byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(file);
    if (FilePaths.isImage(file)) {
      byName
          .computeIfAbsent(anyImage(FilePaths.stem(name)), unused -> new ArrayList<>(1))
          .add(file);
    }
  }

  List<Path> get(String name) {
    List<Path> found = byName.getOrDefault(FilePaths.fold(name), List.of());
    return found.size() > 1 ? FilePaths.inOrder(found) : found;
  }
}
