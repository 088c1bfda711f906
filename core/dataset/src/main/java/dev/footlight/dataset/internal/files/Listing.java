package dev.footlight.dataset.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One folder's entries by folded name. An image is also found by its stem. */
final class Listing {
  final Path folder;
  final List<Path> entries;
  private final Map<String, List<Path>> byKey = new HashMap<>();

  Listing(Path folder) {
    this.folder = folder;
    entries = FilePaths.entries(folder);
    entries.forEach(this::add);
  }

  /** The key for every image with that stem. No file has it, for it holds a slash. */
  static String anyImage(String stem) {
    return "/" + stem;
  }

  private void add(Path entry) {
    String name = FilePaths.fold(FilePaths.name(entry));
    byKey.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(entry);
    if (FilePaths.isImage(name)) {
      byKey
          .computeIfAbsent(anyImage(FilePaths.stem(name)), unused -> new ArrayList<>(1))
          .add(entry);
    }
  }

  Set<String> keys() {
    return byKey.keySet();
  }

  /** The entries of that name. One in the very same letter case wins. */
  List<Path> named(String name) {
    List<Path> found = byKey.getOrDefault(FilePaths.fold(name), List.of());
    return found.size() > 1
        ? preferring(found, entry -> FilePaths.name(entry).equals(name))
        : found;
  }

  /** The files that could be the wanted one. */
  List<Path> matching(Wanted wanted) {
    String name = wanted.name();
    if (!wanted.anyImage() && name.contains(".")) {
      return name.startsWith(".") ? unlisted(name) : named(name);
    }
    List<Path> images = byKey.getOrDefault(wanted.key(), List.of());
    if (images.isEmpty() && !wanted.anyImage()) {
      return named(name).stream().filter(Files::isRegularFile).toList();
    }
    return images.size() > 1
        ? preferring(images, image -> FilePaths.stem(FilePaths.name(image)).equals(name))
        : images;
  }

  private List<Path> unlisted(String name) {
    return FilePaths.child(folder, name).filter(Files::isRegularFile).stream().toList();
  }

  private static List<Path> preferring(List<Path> found, Predicate<Path> exact) {
    List<Path> best = found.stream().filter(exact).toList();
    return FilePaths.inOrder(best.isEmpty() ? found : best);
  }

  /** Whether both folders have an image of one name, as the frames of two videos do. */
  boolean sharesAnImageWith(Listing other) {
    return byKey.keySet().stream()
        .anyMatch(key -> key.startsWith("/") && other.byKey.containsKey(key));
  }
}
