package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One DeepLabCut table. In a project it takes the project's skeleton. */
public final class DeepLabCutFormat implements Format {
  @Override
  public String id() {
    return "deeplabcut";
  }

  @Override
  public String title() {
    return "DeepLabCut";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("csv", "tsv");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.isHdf5()
        ? probe.extension().equals("h5") && probe.head().contains("pandas_type")
        : probe.has(Table.BODY_PARTS);
  }

  /** An .h5 file is a folder's dataset only if it is the one table there. */
  @Override
  public Optional<Path> entryOf(Path folder) {
    boolean isOfAVideo = FilePaths.name(FilePaths.parent(folder)).equals(TableFrames.LABELED_DATA);
    List<Path> stored = isOfAVideo ? ProjectFormat.tables(folder, "h5") : List.of();
    return stored.size() == 1 && ProjectFormat.tables(folder, "csv").isEmpty()
        ? Optional.of(stored.get(0))
        : Optional.empty();
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    Table table = Table.read(reading.file(files.get(0)), 0);
    Optional<Path> project = TableFrames.projectOf(files.get(0));
    Optional<Config> config =
        Config.in(project.orElse(reading.folder())).map(reading::file).map(Config::new);
    config.ifPresent(found -> found.check(List.of(table)));
    return TableFrames.of(
        table, project, shape -> config.map(found -> found.withSkeleton(shape)).orElse(shape));
  }
}
