package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.dataset.FileDataset;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Fix;
import dev.footlight.model.Link;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import dev.footlight.model.internal.PlainText;
import dev.footlight.model.internal.UndoneInPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "save",
    sortOptions = false,
    description = "Writes fixes into the dataset's own files, and keeps the originals.",
    footer = "%nExample: footlight save faces/ 'LINK' --dry-run")
final class SaveCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;

  @Parameters(index = "0", paramLabel = "DATASET", description = "A dataset's file or folder.")
  private @Nullable Path path;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FIXES",
      description = "A room's link, or a JSON file {fixes: [{index, moves}]}.")
  private @Nullable String fixes;

  @Option(names = "--dry-run", description = "Shows what would change, and writes nothing.")
  private boolean dryRun;

  @Option(names = "--undo", description = "Puts back the files as they were before the last save.")
  private boolean undo;

  @Mixin private DataOption data = new DataOption();
  @Mixin private JoinOptions joining = new JoinOptions();
  @Mixin private DatasetOptions datasets = new DatasetOptions();

  @Override
  public Integer call() throws IOException, DatasetException {
    if (undo && (fixes != null || dryRun)) {
      throw new IOException(
          "--undo takes neither FIXES nor --dry-run; see 'footlight save --help'.");
    }
    if (undo) {
      return undo(datasets.open(requireNonNull(path), root.terminal).saver(data.folder()));
    }
    if (fixes == null) {
      throw new IOException(
          "Give a room's link or a JSON file of fixes, or --undo; see 'footlight save --help'.");
    }
    if (Link.looksLikeOne(fixes)) {
      FileDataset dataset = open();
      return save(fixesInRoom(fixes, dataset), dataset);
    }
    // First, so that a slip in the file does not wait for a large dataset.
    List<Fix> listed = FixesFile.read(Path.of(fixes));
    return save(listed, open());
  }

  private FileDataset open() throws DatasetException {
    return datasets.openToShow(requireNonNull(path), root.terminal);
  }

  private List<Fix> fixesInRoom(String link, Dataset dataset) {
    try (Visit visit = Visit.to(link, joining, data)) {
      List<Fix> found = visit.rooms.fixes(visit.room, dataset).join();
      if (found.isEmpty()) {
        root.terminal.warn(
            "The room "
                + visit.room
                + " has no fixes for this dataset. Name another room with --room; if the dataset's"
                + " images have changed, give the --data that presented it.");
      }
      return found;
    }
  }

  private int save(List<Fix> wanted, FileDataset dataset) throws IOException {
    Saver saver = dataset.saver(data.folder());
    SaveReport preview = saver.preview(wanted);
    print(SaveLines.changes(preview));
    // Even with nothing to write, a save finishes one that was cut short.
    SaveReport report = dryRun ? preview : saver.save(wanted);
    print(SaveLines.outcome(report, dryRun));
    return report.refused().isEmpty() ? Footlight.DONE : Footlight.PROBLEMS;
  }

  private int undo(Saver saver) throws IOException {
    try {
      print(SaveLines.undone(saver.undo()));
      return Footlight.DONE;
    } catch (UndoneInPart part) {
      part.reasons.forEach(root.terminal::warn);
      if (part.undone.isEmpty()) {
        return Footlight.FAILED;
      }
      print(SaveLines.undone(part.undone));
      return Footlight.PROBLEMS;
    }
  }

  private void print(List<String> lines) {
    lines.forEach(line -> root.terminal.out().println(PlainText.line(line)));
  }
}
