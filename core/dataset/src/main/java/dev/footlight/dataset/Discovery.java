package dev.footlight.dataset;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Walk;
import dev.footlight.dataset.internal.frames.Location;
import dev.footlight.model.DatasetException;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Finds the dataset that a path means. */
final class Discovery {
  private static final int DEEPEST = 4;
  private static final int MOST_FOLDERS = 20_000;
  // Folders of labels hold thousands of files that are alike.
  private static final int PROBES_OF_ONE_KIND = 64;

  private final Progress progress;
  private final List<Location> found = new ArrayList<>();
  private int folders;

  private Discovery(Progress progress) {
    this.progress = progress;
  }

  static Location locate(Path given, Progress progress) throws DatasetException {
    Path path = given.toAbsolutePath().normalize();
    if (Files.isDirectory(path)) {
      return new Discovery(progress).inFolder(given, path);
    }
    if (!Files.isRegularFile(path)) {
      throw new DatasetException(
          given
              + (Files.exists(path) ? " is not an ordinary file" : " does not exist")
              + "; give a dataset's file or folder.");
    }
    try {
      Probe probe = Probe.of(path);
      Format format = Formats.of(probe).orElseThrow(() -> noDataset(given, probe));
      return new Location(format, path, List.of(path));
    } catch (IOException e) {
      throw new DatasetException(given + " cannot be read: " + Failures.describe(e));
    }
  }

  private static DatasetException noDataset(Path given, Probe probe) {
    return new DatasetException(
        given
            + " seems to be "
            + probe.guess()
            + ", not a dataset; Footlight opens "
            + Formats.titles()
            + ".");
  }

  private Location inFolder(Path given, Path folder) throws DatasetException {
    search(folder, 0, new Walk(folder), this::byFiles);
    if (found.isEmpty()) {
      folders = 0;
      search(folder, 0, new Walk(folder), (at, children) -> byLayout(at));
    }
    Set<String> covered =
        found.stream()
            .flatMap(location -> location.format().refersTo().stream())
            .collect(Collectors.toSet());
    found.removeIf(location -> covered.contains(location.format().id()));
    if (found.isEmpty()) {
      throw new DatasetException(
          "No dataset was found in " + given + "; Footlight opens " + Formats.titles() + ".");
    }
    if (found.size() > 1) {
      throw new DatasetException(
          given + " holds " + found.size() + " datasets; choose one.",
          found.stream()
              .map(location -> given.resolve(folder.relativize(location.path())))
              .toList());
    }
    return found.get(0);
  }

  /** Goes down until {@code look} finds something. */
  private void search(Path folder, int depth, Walk walk, BiConsumer<Path, List<Path>> look) {
    progress.checkCancelled();
    List<Path> children = FilePaths.entries(folder);
    int before = found.size();
    look.accept(folder, children);
    if (found.size() == before && depth < DEEPEST) {
      for (Path child : FilePaths.inOrder(children)) {
        if (walk.enters(child) && folders++ < MOST_FOLDERS) {
          search(child, depth + 1, walk, look);
        }
      }
    }
  }

  private void byFiles(Path folder, List<Path> children) {
    for (Format format : Formats.ALL) {
      Optional<Path> entry = format.entryOf(folder);
      if (entry.isPresent()) {
        found.add(new Location(format, entry.get(), List.of(entry.get())));
        return;
      }
    }
    children.stream()
        .filter(child -> Formats.mayHave(FilePaths.extension(child)))
        .collect(Collectors.groupingBy(FilePaths::extension, TreeMap::new, Collectors.toList()))
        .forEach((extension, files) -> examine(folder, extension, FilePaths.inOrder(files)));
  }

  private void byLayout(Path folder) {
    Formats.ALL.stream()
        .filter(format -> format.isLaidOutIn(folder))
        .forEach(format -> found.add(new Location(format, folder, List.of())));
  }

  private void examine(Path folder, String extension, List<Path> files) {
    Set<Path> rest = new LinkedHashSet<>(files);
    Format perImage = null;
    for (int i = 0; i < files.size(); i++) {
      // Both ends, because a list or an export tends to sort before or after the numbered files.
      if (i >= PROBES_OF_ONE_KIND && i < files.size() - PROBES_OF_ONE_KIND) {
        continue;
      }
      Path file = files.get(i);
      Format format = Probe.ofFile(file).flatMap(Formats::of).orElse(null);
      if (format != null && format.isOneFileAFrame()) {
        perImage = format.extensions().contains(extension) ? format : perImage;
      } else if (format != null) {
        found.add(new Location(format, file, List.of(file)));
        rest.remove(file);
      }
    }
    if (perImage != null) {
      found.add(new Location(perImage, folder, List.copyOf(rest)));
    }
  }
}
