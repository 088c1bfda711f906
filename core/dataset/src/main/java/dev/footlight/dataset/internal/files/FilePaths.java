package dev.footlight.dataset.internal.files;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Paths as datasets write them: from any system, in any letter case. */
public final class FilePaths {
  public static final Set<String> IMAGE_EXTENSIONS =
      Set.of(
          "jpg", "jpeg", "jpe", "jfif", "mpo", "png", "gif", "bmp", "tif", "tiff", "webp", "ppm",
          "pgm", "pbm", "pnm");

  private FilePaths() {}

  public static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  public static Path parent(Path path) {
    return requireNonNullElse(path.getParent(), path);
  }

  public static String extension(Path path) {
    return extension(name(path));
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static boolean isImage(Path path) {
    return IMAGE_EXTENSIONS.contains(extension(path));
  }

  public static boolean isImage(String name) {
    return IMAGE_EXTENSIONS.contains(extension(name));
  }

  /** The folder that many levels up. */
  public static Path above(Path path, int levels) {
    return levels == 0 ? path : above(parent(path), levels - 1);
  }

  /** The nearest folder that holds both. On two drives, it is the first one's top. */
  public static Path common(Path one, Path other) {
    return other.startsWith(one) || one.getParent() == null ? one : common(parent(one), other);
  }

  /** With its links resolved, if it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  /** Empty if this system cannot have such a path. */
  public static Optional<Path> child(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Whether it is absolute on any system. */
  public static boolean isAbsolute(String written) {
    return written.startsWith("/") || written.startsWith("\\") || written.startsWith(":", 1);
  }

  /** Spares a look at the disk for each of a folder's thousands of images and labels. */
  public static boolean mayBeFolder(Path path) {
    return !isImage(path)
        && !extension(path).equals("pts")
        && !extension(path).equals("txt")
        && Files.isDirectory(path);
  }

  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** The form in which two names count as the same. Macs store accents decomposed. */
  public static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public static List<String> parts(String written) {
    return Stream.of(written.strip().replace('\\', '/').split("/", -1))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .toList();
  }

  public static String lastPart(String written) {
    List<String> parts = parts(written);
    return parts.isEmpty() ? "" : parts.get(parts.size() - 1);
  }

  /** {@code name} inside {@code folder}, unless it is absolute itself. */
  public static String join(String folder, String name) {
    return folder.isEmpty() || isAbsolute(name) ? name : folder + "/" + name;
  }

  public static String relative(Path folder, Path file) {
    return (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** A folder's entries in natural order, without hidden ones. Empty if it cannot be read. */
  public static List<Path> list(Path folder) {
    return inOrder(entries(folder));
  }

  public static List<Path> inOrder(List<Path> paths) {
    record Named(String name, Path path) {}
    return paths.stream()
        .map(path -> new Named(name(path), path))
        .sorted(Comparator.comparing(Named::name, NaturalOrder::compare))
        .map(Named::path)
        .toList();
  }

  /** As {@link #list}, in any order: sorting a large folder takes longer than reading it. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(path -> !name(path).startsWith(".")).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
