package dev.footlight.dataset.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Paths as datasets write them: from any system, in any letter case. */
public final class FilePaths {
  public static final Set<String> IMAGE_EXTENSIONS =
      Set.of(
          "jpg", "jpeg", "jpe", "jfif", "png", "gif", "bmp", "tif", "tiff", "webp", "ppm", "pgm",
          "pbm", "pnm");

  private FilePaths() {}

  public static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  public static Path parent(Path path) {
    return requireNonNullElse(path.getParent(), path);
  }

  public static String extension(Path path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static boolean isImage(Path path) {
    return IMAGE_EXTENSIONS.contains(extension(path));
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
    return folder.isEmpty()
            || name.startsWith("/")
            || name.startsWith("\\")
            || name.startsWith(":", 1)
        ? name
        : folder + "/" + name;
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
