package dev.footlight.dataset.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Keeps a walk through folders finite: a link is followed only to a place that is new to it. */
public final class Walk {
  private final Path top;
  private final Set<Path> seen = new HashSet<>();

  public Walk(Path top) {
    this.top = FilePaths.real(top);
  }

  /** Whether to go into this entry. Ask once for each. */
  public boolean enters(Path entry) {
    if (!FilePaths.mayBeFolder(entry)) {
      return false;
    }
    Path real = FilePaths.real(entry);
    boolean leadsBack = Files.isSymbolicLink(entry) && (top.startsWith(real) || isInSight(real));
    return !leadsBack && seen.add(real);
  }

  /** What is inside is reached by its own name, unless that is hidden. */
  private boolean isInSight(Path real) {
    return real.startsWith(top) && !("/" + FilePaths.relative(top, real)).contains("/.");
  }

  /** The wanted files in and below a folder, in natural order. */
  public static List<Path> files(Path folder, int deepest, Predicate<Path> wanted) {
    List<Path> files = new ArrayList<>();
    new Walk(folder).gather(folder, deepest, wanted, files);
    return files;
  }

  private void gather(Path folder, int levels, Predicate<Path> wanted, List<Path> files) {
    for (Path entry : FilePaths.list(folder)) {
      if (wanted.test(entry)) {
        files.add(entry);
      } else if (levels > 0 && enters(entry)) {
        gather(entry, levels - 1, wanted, files);
      }
    }
  }
}
