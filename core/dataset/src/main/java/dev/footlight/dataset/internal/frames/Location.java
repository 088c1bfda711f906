package dev.footlight.dataset.internal.frames;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.files.FilePaths;
import java.nio.file.Path;
import java.util.List;

/** A dataset that has been found but not read: the path that names it, and its files. */
public record Location(Format format, Path path, List<Path> files) {
  public Path folder() {
    return files.contains(path) ? FilePaths.parent(path) : path;
  }
}
