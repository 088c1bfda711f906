package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.files.FilePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes the folders of labels that lie beside a dataset's splits, and that its YAML leaves out. */
final class UnlistedLabels {
  private static final String LABELS = "labels";

  private UnlistedLabels() {}

  static void note(Reading reading, List<Item> items) {
    Set<Path> used =
        items.stream()
            .map(Item::labels)
            .filter(Objects::nonNull)
            .map(FilePaths::parent)
            .collect(Collectors.toSet());
    Stream<Path> near =
        used.isEmpty()
            ? BareFolders.labelFolders(reading.folder()).stream()
            : used.stream().flatMap(folder -> peersOf(folder, reading.folder()));
    near.distinct()
        .filter(peer -> used.stream().noneMatch(folder -> folder.startsWith(peer)))
        .filter(peer -> Files.isDirectory(peer) && BareFolders.holdsRows(peer))
        .map(peer -> FilePaths.relative(reading.folder(), peer))
        .forEach(
            peer ->
                reading.note(
                    "No split leads to the labels in " + peer + "/, so they are not read."));
  }

  /** Splits lie as labels/train, or as train/labels. */
  private static Stream<Path> peersOf(Path folder, Path home) {
    if (FilePaths.name(FilePaths.parent(folder)).equalsIgnoreCase(LABELS)) {
      return FilePaths.entries(FilePaths.parent(folder)).stream();
    }
    Path root = FilePaths.above(folder, 2);
    return FilePaths.name(folder).equalsIgnoreCase(LABELS) && root.startsWith(home)
        ? FilePaths.entries(root).stream().map(split -> split.resolve(LABELS))
        : Stream.empty();
  }
}
