package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.PointOrder;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Walk;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A whole DeepLabCut project: {@code config.yaml}, and a table in each video's folder. */
public final class ProjectFormat implements Format {
  private static final String TABLE = "collecteddata";

  @Override
  public String id() {
    return "deeplabcut";
  }

  @Override
  public String title() {
    return "DeepLabCut";
  }

  /** A project is found by its folder. */
  @Override
  public Set<String> extensions() {
    return Set.of();
  }

  @Override
  public boolean recognises(Probe probe) {
    return Config.recognises(probe);
  }

  /** Lightning Pose has one table for all videos, at the top. Then that is the dataset. */
  @Override
  public Optional<Path> entryOf(Path folder) {
    boolean inside = FilePaths.name(folder).equals(TableFrames.LABELED_DATA);
    Path project = inside ? FilePaths.parent(folder) : folder;
    return Files.isDirectory(project.resolve(TableFrames.LABELED_DATA))
            && tables(project, "csv").isEmpty()
        ? Config.in(project)
        : Optional.empty();
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    Config config = new Config(reading.file(files.get(0)));
    List<Table> tables = new ArrayList<>();
    int frames = 0;
    for (Path file :
        videoFolders(reading, config).stream()
            .flatMap(folder -> ownTables(folder, config))
            .toList()) {
      tables.add(Table.read(reading.file(file), frames));
      frames += tables.get(tables.size() - 1).rows.size();
    }
    if (tables.isEmpty()) {
      config.file.problem(
          0, "No folder of labeled-data has a CollectedData_" + config.scorer + ".csv.");
    }
    config.check(tables);
    checkVideos(tables, config);
    PointOrder order =
        new PointOrder(
            tables.stream()
                .flatMap(table -> table.rows.stream().limit(1))
                .flatMap(row -> row.shapes().stream()));
    boolean alike = tables.stream().map(Table::bodyParts).distinct().count() == 1;
    UnaryOperator<Shape> finish = shape -> config.withSkeleton(alike ? shape : order.apply(shape));
    return tables.stream()
        .flatMap(table -> TableFrames.of(table, Optional.of(reading.folder()), finish).stream())
        .toList();
  }

  /** Folders that end in _labeled hold DeepLabCut's own drawings of the labels. */
  private static boolean isOfAVideo(String folder, Config config) {
    return !folder.endsWith("_labeled") || config.listsVideo(folder);
  }

  private static List<Path> videoFolders(Reading reading, Config config) {
    Path all = reading.folder().resolve(TableFrames.LABELED_DATA);
    Walk walk = new Walk(all);
    return FilePaths.list(all).stream()
        .filter(folder -> isOfAVideo(FilePaths.name(folder), config) && walk.enters(folder))
        .toList();
  }

  private static Stream<Path> ownTables(Path folder, Config config) {
    Reading reading = config.file.reading();
    List<Path> all =
        Stream.concat(
                tables(folder, "csv").stream(),
                tables(folder, "h5").stream().filter(h5 -> Twins.of(h5).isEmpty()))
            .toList();
    List<Path> own = all.stream().filter(file -> isOf(config.scorer, file)).toList();
    if (own.isEmpty() && !all.isEmpty()) {
      reading
          .file(all.get(0))
          .problem(
              0,
              "The project's scorer is "
                  + Text.quote(config.scorer)
                  + ", so DeepLabCut leaves this file out of training. It opens by itself.");
    } else if (own.isEmpty()) {
      reading.count("Folders of labeled-data with no labels yet", 1);
    } else {
      reading.count("Tables of other scorers, which are not read", all.size() - own.size());
    }
    return own.stream();
  }

  private static boolean isOf(String scorer, Path table) {
    return scorer.isEmpty()
        || FilePaths.fold(FilePaths.stem(FilePaths.name(table)))
            .equals(TABLE + "_" + FilePaths.fold(scorer));
  }

  static List<Path> tables(Path folder, String extension) {
    return FilePaths.inOrder(
        FilePaths.entries(folder).stream()
            .filter(file -> FilePaths.extension(file).equals(extension))
            .filter(file -> FilePaths.fold(FilePaths.name(file)).startsWith(TABLE))
            .toList());
  }

  /** Where no folder is listed, the list is a stand-in that a script fills in. */
  private static void checkVideos(List<Table> tables, Config config) {
    List<Table> unlisted =
        tables.stream()
            .filter(
                table -> !config.listsVideo(FilePaths.name(FilePaths.parent(table.file.path()))))
            .toList();
    if (unlisted.size() == tables.size()) {
      config
          .file
          .reading()
          .note(
              "video_sets lists none of the labelled videos; DeepLabCut trains only on those that"
                  + " it lists.");
    } else {
      unlisted.forEach(
          table ->
              table.file.problem(
                  0, "This video is not in video_sets, so DeepLabCut leaves it out of training."));
    }
  }
}
