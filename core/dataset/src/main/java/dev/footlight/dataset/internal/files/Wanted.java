package dev.footlight.dataset.internal.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a dataset names.
 *
 * @param folder the folders before its name, as written
 * @param name its name, or the stem of any image if {@code anyImage}
 * @param only where the format's own rule puts it, so that it is looked for nowhere else
 * @param listedIn the file that names it among many, whose own name may tell their subset
 */
public record Wanted(
    String folder, String name, boolean anyImage, @Nullable Path only, @Nullable Path listedIn) {
  /** No system has a longer path in practice, and a frame's name holds no more. */
  public static final int LONGEST = 1024;

  /** The file is at this path, or else in some folder near. */
  public static Wanted at(String written) {
    String path = written.strip().replace('\\', '/');
    if (path.length() > LONGEST) {
      return new Wanted(
          "", path.substring(path.length() - LONGEST / 4).replace('/', '_'), false, null, null);
    }
    String name = FilePaths.lastPart(path);
    return new Wanted(path.substring(0, path.lastIndexOf(name)), name, false, null, null);
  }

  /** The image that shares a label file's name. */
  public static Wanted imageFor(Path labels) {
    String stem = FilePaths.stem(FilePaths.name(labels));
    return new Wanted("", stem, !FilePaths.isImage(stem), null, null);
  }

  /** The file has been seen. */
  public static Wanted exactly(Path file) {
    return new Wanted("", FilePaths.name(file), false, FilePaths.parent(file), null);
  }

  public Wanted onlyIn(Path place) {
    return new Wanted(folder, name, anyImage, place, listedIn);
  }

  /** This, inside a folder that the file gives elsewhere, such as a subset's. */
  public Wanted under(String outer) {
    return new Wanted(
        FilePaths.join(outer, folder).replace("//", "/"), name, anyImage, only, listedIn);
  }

  public Wanted listedIn(Path file) {
    return new Wanted(folder, name, anyImage, only, file);
  }

  /** For people. */
  public String written() {
    return folder + name + (anyImage ? ".*" : "");
  }

  /** Its key in a {@link Listing}. CVAT leaves the extension out of a video frame's name. */
  String key() {
    return FilePaths.fold(anyImage || !name.contains(".") ? Listing.anyImage(name) : name);
  }
}
