package dev.footlight.dataset.internal.frames;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Place;
import dev.footlight.dataset.internal.files.Wanted;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names each image from the nearest folder that holds both the labels and all the images. */
final class FramePaths {
  private final Path top;
  private final int foreignStart;
  private final Map<Path, String> prefixes = new ConcurrentHashMap<>();

  FramePaths(Path home, Collection<Place> places) {
    top =
        places.stream()
            .map(Place::folder)
            .filter(Objects::nonNull)
            .distinct()
            .reduce(home, FilePaths::common);
    List<List<String>> foreign =
        places.stream()
            .map(place -> place.wanted().folder())
            .distinct()
            .filter(FilePaths::isAbsolute)
            .map(FilePaths::parts)
            .toList();
    foreignStart = Math.max(0, commonLength(foreign) - 1);
  }

  private static int commonLength(List<List<String>> paths) {
    return paths.stream().reduce(FramePaths::commonStart).map(List::size).orElse(0);
  }

  private static List<String> commonStart(List<String> one, List<String> other) {
    int differs = Arrays.mismatch(one.toArray(), other.toArray());
    return differs < 0 ? one : one.subList(0, differs);
  }

  String of(Sample sample, @Nullable Place place) {
    String path =
        !sample.path().isEmpty() ? sample.path() : place == null ? sample.name() : of(place);
    return path.substring(Math.max(0, path.length() - Wanted.LONGEST));
  }

  private String of(Place place) {
    Path folder = place.folder();
    Path file = place.file();
    String name = file == null ? place.wanted().name() : FilePaths.name(file);
    return FilePaths.join(
        folder == null
            ? asWritten(place.wanted().folder())
            : prefixes.computeIfAbsent(folder, this::below),
        name);
  }

  private String below(Path folder) {
    return FilePaths.relative(top, folder);
  }

  /** Without the start that all share, which only says whose machine it was. */
  private String asWritten(String folder) {
    return FilePaths.parts(folder).stream()
        .skip(FilePaths.isAbsolute(folder) ? foreignStart : 0)
        .dropWhile(".."::equals)
        .collect(Collectors.joining("/"));
  }
}
