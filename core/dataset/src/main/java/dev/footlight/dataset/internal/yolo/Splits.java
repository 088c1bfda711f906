package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.FileFinder;
import dev.footlight.dataset.internal.FilePaths;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the images of a YOLO dataset's splits, each with its label file. */
final class Splits {
  /** An image, found or only named, and its labels. An image with no label file is a background. */
  record Item(
      @Nullable Path image, String written, @Nullable Path labels, Path listedIn, int line) {}

  private static final int DEEPEST = 8;

  private final SourceFile yaml;
  private final FileFinder finder;
  private final List<Path> roots = new ArrayList<>();
  // Keyed by file, because one folder often serves as two splits.
  private final Map<Object, Item> items = new LinkedHashMap<>();

  private Splits(SourceFile yaml, String root) {
    this.yaml = yaml;
    this.finder = yaml.reading().finder();
    Path home = yaml.reading().folder();
    Stream.of(root, FilePaths.lastPart(root), "", "..")
        .flatMap(written -> finder.resolve(home, written).stream())
        .forEach(roots::add);
  }

  static List<Item> list(SourceFile yaml, YoloConfig config) {
    Splits splits = new Splits(yaml, config.root());
    config.splits().forEach(splits::add);
    if (config.splits().isEmpty()) {
      yaml.problem(0, "There is no train, val or test key.");
    }
    return List.copyOf(splits.items.values());
  }

  private void add(Text.Line split) {
    Optional<Path> found = locate(split.text(), roots);
    if (found.filter(Files::isRegularFile).isPresent()) {
      addListFile(found.get());
      return;
    }
    Optional<Path> labels =
        found
            .flatMap(this::labelsFolder)
            .or(() -> found.isPresent() ? found : locate(mirror(split.text()), roots));
    if (found.isEmpty() && labels.isEmpty()) {
      yaml.problem(split.number(), "The split " + split.text() + " was not found.");
    }
    Set<Path> used = new HashSet<>();
    for (Path image : found.map(folder -> files(folder, FilePaths::isImage, 0)).orElse(List.of())) {
      Path own = labelsOf(image);
      used.add(own);
      items.putIfAbsent(image, new Item(image, "", own, yaml.path(), split.number()));
    }
    for (Path orphan :
        labels
            .map(
                folder ->
                    files(
                        folder,
                        file ->
                            FilePaths.extension(file).equals("txt")
                                && !FilePaths.name(file).equals("classes.txt"),
                        0))
            .orElse(List.of())) {
      if (!used.contains(orphan)) {
        items.putIfAbsent(orphan, new Item(null, "", orphan, orphan, 0));
      }
    }
  }

  private void addListFile(Path list) {
    List<Path> places = Stream.concat(Stream.of(FilePaths.parent(list)), roots.stream()).toList();
    for (Text.Line line : yaml.reading().file(list).lines("")) {
      Path image =
          locate(line.text(), places)
              .filter(Files::isRegularFile)
              .or(
                  () ->
                      Optional.of(finder.find(line.text()))
                          .filter(found -> found.size() == 1)
                          .map(found -> found.get(0)))
              .orElse(null);
      Path labels =
          image != null
              ? labelsOf(image)
              : locate(FilePaths.stem(mirror(line.text())) + ".txt", places).orElse(null);
      items.putIfAbsent(
          image != null ? image : line.text(),
          new Item(image, line.text(), labels, list, line.number()));
    }
  }

  /** Tries the whole path, then ever shorter ends of it: its start is often another machine's. */
  private Optional<Path> locate(String written, List<Path> places) {
    List<String> parts = FilePaths.parts(written);
    Stream<String> ends =
        IntStream.range(Math.max(0, parts.size() - DEEPEST), parts.size())
            .mapToObj(from -> String.join("/", parts.subList(from, parts.size())));

    List<String> forms = Stream.concat(Stream.of(written), ends).toList();
    return places.stream()
        .flatMap(place -> forms.stream().flatMap(form -> finder.resolve(place, form).stream()))
        .findFirst();
  }

  private static String mirror(String images) {
    List<String> parts = new ArrayList<>(FilePaths.parts(images));
    int at = parts.stream().map(FilePaths::fold).toList().lastIndexOf("images");
    if (at >= 0) {
      parts.set(at, "labels");
    }
    return (images.startsWith("/") ? "/" : "") + String.join("/", parts);
  }

  private Optional<Path> labelsFolder(Path images) {
    for (Path folder = images; folder != null; folder = folder.getParent()) {
      if (FilePaths.name(folder).equalsIgnoreCase("images")) {
        return finder.resolve(FilePaths.parent(folder), "labels/" + folder.relativize(images));
      }
    }
    return Optional.empty();
  }

  private @Nullable Path labelsOf(Path image) {
    Path folder = FilePaths.parent(image);
    String name = FilePaths.stem(FilePaths.name(image)) + ".txt";
    return labelsFolder(folder)
        .flatMap(labels -> finder.resolve(labels, name))
        .or(() -> finder.resolve(folder, name))
        .orElse(null);
  }

  private static List<Path> files(Path folder, Predicate<Path> wanted, int depth) {
    List<Path> files = new ArrayList<>();
    for (Path entry : FilePaths.list(folder)) {
      if (wanted.test(entry)) {
        files.add(entry);
      } else if (depth < DEEPEST && FilePaths.mayBeFolder(entry)) {
        files.addAll(files(entry, wanted, depth + 1));
      }
    }
    return files;
  }
}
