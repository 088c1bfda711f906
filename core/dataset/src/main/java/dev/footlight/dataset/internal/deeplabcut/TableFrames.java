package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FileFinder;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.model.Shape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says where the images of one table's rows are, by DeepLabCut's rule. */
final class TableFrames {
  static final String LABELED_DATA = "labeled-data";
  private static final int HIGHEST_PROJECT = 5;
  private static final Set<String> VIDEOS =
      Set.of("mp4", "avi", "mov", "mkv", "mpeg", "mpg", "m4v", "wmv");

  private final Table table;
  private final FileFinder finder;
  private final Path own;
  private final Optional<Path> project;
  private final boolean namesOneFolder;
  private final Map<String, Optional<Path>> folders = new HashMap<>();

  private final Map<Path, Path> holders = new HashMap<>();

  private TableFrames(Table table, Optional<Path> project) {
    this.table = table;
    this.project = project;
    finder = table.file.reading().finder();
    own = FilePaths.parent(table.file.path());
    namesOneFolder =
        table.rows.stream()
                .map(row -> fromProject(Wanted.at(row.image()).folder()))
                .distinct()
                .limit(2)
                .count()
            == 1;
  }

  /** The nearest folder above a table that has {@code labeled-data}. */
  static Optional<Path> projectOf(Path table) {
    return IntStream.rangeClosed(1, HIGHEST_PROJECT)
        .mapToObj(up -> FilePaths.above(table, up))
        .filter(folder -> Files.isDirectory(folder.resolve(LABELED_DATA)))
        .findFirst();
  }

  static List<Sample> of(Table table, Optional<Path> project, UnaryOperator<Shape> finish) {
    Twins.check(table);
    TableFrames frames = new TableFrames(table, project);
    String video = table.isOfAVideo() ? frames.video() : "";
    List<Sample> samples = new ArrayList<>();
    for (Table.Row row : table.rows) {
      Sample sample =
          table
              .file
              .sample(row.line())
              .shapes(row.shapes().stream().map(finish).toList())
              .editedBy(new TableEditor(row.key()));
      samples.add(
          video.isEmpty()
              ? frames.withImage(sample, row.image())
              : sample.named(row.image()).at(video + "#" + row.image()));
    }
    return samples;
  }

  private Sample withImage(Sample sample, String written) {
    Wanted wanted = Wanted.at(written).listedIn(table.file.path());
    Optional<Path> folder = folders.computeIfAbsent(wanted.folder(), this::folderOf);
    String path =
        folder.isPresent() && project.filter(folder.get()::startsWith).isPresent()
            ? FilePaths.relative(project.get(), folder.get())
            : fromProject(wanted.folder());
    Optional<Path> holder =
        folder.map(ruled -> holders.computeIfAbsent(ruled, this::holderOfImages));
    return sample
        .image(holder.map(wanted::onlyIn).orElse(wanted))
        .at(path.isEmpty() ? "" : path + "/" + wanted.name());
  }

  /** The video's folder, or the one in it to which all its images were moved. */
  private Path holderOfImages(Path folder) {
    if (!folder.equals(own) || hasAnImage(folder)) {
      return folder;
    }
    List<Path> inner =
        FilePaths.entries(folder).stream()
            .filter(Files::isDirectory)
            .filter(this::hasAnImage)
            .toList();
    if (inner.size() != 1 || !ProjectFormat.tables(inner.get(0), "csv").isEmpty()) {
      return folder;
    }
    table.file.reading().count("Videos whose images lie a folder deeper than DeepLabCut looks", 1);
    return inner.get(0);
  }

  private boolean hasAnImage(Path folder) {
    return table.rows.stream()
        .anyMatch(row -> !finder.in(folder, Wanted.at(row.image())).isEmpty());
  }

  /** Empty where the rule does not say, and the images must be looked for. */
  private Optional<Path> folderOf(String written) {
    String within = fromProject(written);
    Optional<Path> ruled = project.flatMap(root -> finder.resolve(root, within));
    if (!within.isEmpty() && ruled.isPresent()) {
      return ruled;
    }
    if (!FilePaths.name(FilePaths.parent(own)).equals(LABELED_DATA)) {
      return Optional.empty();
    }
    if (within.isEmpty()) {
      return finder
          .resolve(own, written)
          .or(() -> namesOneFolder ? Optional.of(own) : FilePaths.child(own, written));
    }
    if (!namesOneFolder) {
      return project.flatMap(root -> FilePaths.child(root, within));
    }
    reportRenamed(within);
    return Optional.of(own);
  }

  private void reportRenamed(String within) {
    if (project.flatMap(Config::in).isPresent()) {
      table.file.problem(
          0,
          "The rows name "
              + within
              + ", which does not exist, so DeepLabCut will not find their images. Those beside the"
              + " file are shown.");
    }
  }

  /** The written folder from {@code labeled-data} on, or empty. */
  private static String fromProject(String folder) {
    List<String> parts = FilePaths.parts(folder);
    int at = parts.stream().map(FilePaths::fold).toList().lastIndexOf(LABELED_DATA);
    return at < 0 ? "" : String.join("/", parts.subList(at, parts.size()));
  }

  /** The video's name is the table's, up to where the model's begins. */
  private String video() {
    String stem = FilePaths.stem(FilePaths.name(table.file.path()));
    String name = stem.indexOf("DLC") > 0 ? stem.substring(0, stem.indexOf("DLC")) : stem;
    Optional<String> found =
        Stream.concat(Stream.of(own), project.map(root -> root.resolve("videos")).stream())
            .flatMap(folder -> FilePaths.list(folder).stream())
            .filter(file -> VIDEOS.contains(FilePaths.extension(file)))
            .map(FilePaths::name)
            .filter(file -> FilePaths.stem(file).equalsIgnoreCase(name))
            .findFirst();
    if (found.isEmpty()) {
      table.file.problem(0, "The rows are frames of the video " + name + ", which was not found.");
    }
    table.file.reading().note("Videos are not opened, so the points are shown on a blank ground.");
    return found.orElse(name);
  }
}
