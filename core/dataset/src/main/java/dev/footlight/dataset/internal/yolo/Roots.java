package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.files.FileFinder;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.FolderName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The folders from which a YOLO dataset's paths count. */
final class Roots {
  private static final int MOST_PARTS = 8;

  private final FileFinder finder;
  private final List<Path> roots;
  private final List<String> splits;

  /** The parent counts only if no split is nearer: else it would lend another dataset's. */
  Roots(Reading reading, String root, List<String> splits) {
    finder = reading.finder();
    this.splits = splits;
    Path home = reading.folder();
    List<Path> near =
        Stream.of(root, FilePaths.lastPart(root), "")
            .flatMap(written -> finder.resolve(home, written).stream())
            .distinct()
            .toList();
    boolean anyNear =
        splits.stream()
            .anyMatch(split -> exactly(split, near).or(() -> shortened(split, near)).isPresent());
    roots =
        anyNear ? near : Stream.concat(near.stream(), Stream.of(FilePaths.parent(home))).toList();
  }

  /** A split's folder or list. A shortened path counts only if it leads to no other split's. */
  Optional<Path> split(String written) {
    return exactly(written, roots)
        .or(() -> shortened(written, roots).filter(found -> !isAnothers(found, written)));
  }

  private boolean isAnothers(Path found, String written) {
    return splits.stream()
        .filter(other -> !FilePaths.parts(other).equals(FilePaths.parts(written)))
        .anyMatch(
            other ->
                exactly(other, roots).or(() -> shortened(other, roots)).equals(Optional.of(found)));
  }

  /** A folder that a list names, counted from the list's own folder first. */
  Optional<Path> listed(String written, Path list) {
    return exactly(written, withFolderOf(list));
  }

  /** The labels folder for a list's images that are missing. */
  Optional<Path> listedLabels(String written, Path list) {
    return listed(written, list)
        .or(
            () ->
                shortened(written, withFolderOf(list))
                    .filter(found -> found.toString().contains("labels")));
  }

  private List<Path> withFolderOf(Path list) {
    return Stream.concat(Stream.of(FilePaths.parent(list)), roots.stream()).toList();
  }

  private Optional<Path> exactly(String written, List<Path> places) {
    return places.stream().flatMap(place -> finder.resolve(place, written).stream()).findFirst();
  }

  /** Tries ever shorter ends of a path: its start is often another machine's. */
  private Optional<Path> shortened(String written, List<Path> places) {
    List<String> parts = FilePaths.parts(written);
    return IntStream.range(Math.max(1, parts.size() - MOST_PARTS), parts.size())
        .mapToObj(from -> endOf(parts, from, places))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** valid/images is not images, unless that is in a folder called valid. */
  private Optional<Path> endOf(List<String> parts, int from, List<Path> places) {
    String dropped = parts.get(from - 1);
    String end = String.join("/", parts.subList(from, parts.size()));
    boolean losesItsSplit =
        FolderName.of(dropped).namesASplit() && !FolderName.of(end).namesASplit();
    return exactly(
        end,
        places.stream()
            .filter(place -> !losesItsSplit || FilePaths.name(place).equalsIgnoreCase(dropped))
            .toList());
  }
}
