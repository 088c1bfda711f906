package dev.footlight.dataset;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.files.FilePaths;
import java.nio.file.Path;
import java.util.List;

/** A dataset that has been found but not read: the path that names it, and its files. */
record Location(Format format, Path path, List<Path> files) {
  Path folder() {
    return files.contains(path) ? FilePaths.parent(path) : path;
  }
}
