package dev.footlight.dataset.internal.yolo;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FileFinder;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Place;
import dev.footlight.dataset.internal.files.Walk;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the images of a YOLO dataset's splits, each with its label file. */
final class Splits {
  private static final int DEEPEST = 8;
  // Ultralytics trains on these too. Such a frame says that its image cannot be read.
  private static final List<String> UNREAD_IMAGES =
      List.of("dng", "heic", "heif", "avif", "jp2", "pfm");

  private final Reading reading;
  private final FileFinder finder;
  // Keyed by file, because one folder often serves as two splits.
  private final Map<Object, Item> items = new LinkedHashMap<>();
  private final Map<Path, Optional<Path>> labelFolders = new HashMap<>();
  private int split;

  private Splits(Reading reading) {
    this.reading = reading;
    finder = reading.finder();
  }

  static List<Item> list(SourceFile yaml, YoloConfig config) {
    Splits splits = new Splits(yaml.reading());
    List<String> written =
        Stream.concat(config.splits().stream(), config.others().stream())
            .map(Text.Line::text)
            .toList();
    Roots roots = new Roots(yaml.reading(), config.root(), written);
    List<Text.Line> all =
        Stream.concat(
                config.splits().stream(),
                config.others().stream().filter(other -> splits.isSplit(other.text(), roots)))
            .toList();
    all.forEach(split -> splits.add(split, roots, yaml));
    if (all.isEmpty()) {
      yaml.problem(0, "There is no train, val or test key.");
    }
    List<Item> items = List.copyOf(splits.items.values());
    UnlistedLabels.note(yaml.reading(), items);
    return items;
  }

  /** The items of a dataset that has no YAML file, from the folders that hold its label files. */
  static List<Item> list(Reading reading, List<Path> labelFolders) {
    Splits splits = new Splits(reading);
    for (Path labels : labelFolders) {
      Optional<Path> images =
          FilePaths.name(labels).equalsIgnoreCase("labels")
              ? splits.finder.resolve(FilePaths.parent(labels), "images")
              : Optional.of(labels);
      splits.addFolder(
          images,
          Optional.of(labels),
          FilePaths.relative(reading.folder(), labels.resolveSibling("images")),
          null,
          0);
    }
    return List.copyOf(splits.items.values());
  }

  /** Under a name of its own, a split shows itself by what it leads to. */
  private boolean isSplit(String value, Roots roots) {
    Optional<Path> found = roots.split(value);
    if (found.filter(Files::isRegularFile).isPresent()) {
      return Probe.ofFile(found.get())
          .flatMap(probe -> probe.head().lines().findFirst())
          .filter(line -> FilePaths.isImage(line.strip()))
          .isPresent();
    }
    boolean looksLikeOne =
        !mirror(value).equals(String.join("/", FilePaths.parts(value)))
            || (found.isEmpty() && value.endsWith(".txt"));
    return !value.contains("://")
        && (looksLikeOne
            || found
                .filter(
                    folder -> !reading.folder().startsWith(folder) && BareFolders.holdsRows(folder))
                .isPresent());
  }

  private void add(Text.Line split, Roots roots, SourceFile yaml) {
    Optional<Path> found = roots.split(split.text());
    if (found.filter(Files::isRegularFile).isPresent()) {
      addListFile(found.get(), roots);
      return;
    }
    Optional<Path> labels =
        found.isPresent()
            ? found.flatMap(this::labelsFolder).or(() -> found)
            : labelsOfMissing(split.text(), roots);
    if (found.isEmpty() && labels.isEmpty()) {
      yaml.problem(split.number(), "The split " + split.text() + " was not found.");
    }
    addFolder(found, labels, split.text(), yaml.path(), split.number());
  }

  private static Optional<Path> labelsOfMissing(String split, Roots roots) {
    return roots.split(mirror(split)).filter(Files::isDirectory);
  }

  private void addFolder(
      Optional<Path> images, Optional<Path> labels, String written, @Nullable Path yaml, int line) {
    split++;
    Set<Path> used = new HashSet<>();
    for (Path image :
        images.map(folder -> Walk.files(folder, DEEPEST, FilePaths::isImage)).orElse(List.of())) {
      Path own = labelsOf(FilePaths.parent(image), FilePaths.name(image));
      used.add(own);
      items.putIfAbsent(
          image,
          new Item(Wanted.exactly(image), own, requireNonNullElse(yaml, image), line, split));
    }
    for (Path orphan :
        labels.map(folder -> Walk.files(folder, DEEPEST, Splits::isLabels)).orElse(List.of())) {
      if (!used.contains(orphan)) {
        Path below = labels.get().relativize(FilePaths.parent(orphan));
        items.putIfAbsent(
            orphan, new Item(imageOf(orphan, images, written, below), orphan, orphan, 0, split));
      }
    }
  }

  static boolean isLabels(Path file) {
    return FilePaths.extension(file).equals("txt") && !FilePaths.name(file).equals("classes.txt");
  }

  /** Where the split's folder exists, an image that is not in it is missing. */
  private Wanted imageOf(Path orphan, Optional<Path> images, String written, Path below) {
    Wanted wanted = Wanted.imageFor(orphan);
    if (images.isEmpty()) {
      finder.addOwnFolder(FilePaths.parent(orphan));
      return wanted.under(written + "/" + below);
    }
    Path folder = images.get().resolve(below).normalize();
    return UNREAD_IMAGES.stream()
        .flatMap(
            extension -> finder.in(folder, Wanted.at(wanted.name() + "." + extension)).stream())
        .findFirst()
        .map(Wanted::exactly)
        .orElse(wanted.onlyIn(folder));
  }

  private void addListFile(Path list, Roots roots) {
    split++;
    List<Text.Line> lines = reading.file(list).lines("");
    Map<String, Optional<Path>> folders = new HashMap<>();
    List<Wanted> wanted = new ArrayList<>();
    for (Text.Line line : lines) {
      Wanted image = Wanted.at(line.text()).listedIn(list);
      Optional<Path> folder =
          folders.computeIfAbsent(
              image.folder(),
              written -> written.isEmpty() ? Optional.empty() : roots.listed(written, list));
      wanted.add(folder.map(image::onlyIn).orElse(image));
    }
    List<Place> places = finder.find(wanted);
    for (int i = 0; i < lines.size(); i++) {
      addListed(places.get(i), list, lines.get(i).number(), roots);
    }
  }

  private void addListed(Place place, Path list, int line, Roots roots) {
    Wanted wanted = place.wanted();
    Path file = place.file();
    Path folder = place.folder();
    Path labels =
        folder != null
            ? labelsOf(folder, file == null ? wanted.name() : FilePaths.name(file))
            : roots
                .listedLabels(mirror(wanted.folder()), list)
                .flatMap(found -> labelsIn(found, wanted.name()))
                .orElse(null);
    Wanted image = file != null ? Wanted.exactly(file) : wanted;
    items.putIfAbsent(
        file != null ? file : wanted.written(), new Item(image, labels, list, line, split));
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

  private @Nullable Path labelsOf(Path folder, String image) {
    return labelFolders
        .computeIfAbsent(folder, this::labelsFolder)
        .flatMap(labels -> labelsIn(labels, image))
        .or(() -> labelsIn(folder, image))
        .orElse(null);
  }

  private Optional<Path> labelsIn(Path folder, String image) {
    return finder.in(folder, Wanted.at(FilePaths.stem(image) + ".txt")).stream().findFirst();
  }
}
