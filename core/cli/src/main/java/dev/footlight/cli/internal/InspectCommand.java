package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.dataset.FileDataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Frame;
import dev.footlight.model.Problem;
import dev.footlight.model.internal.PlainText;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.ShapeValues;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "inspect",
    sortOptions = false,
    description = "Says what a dataset holds and what is wrong with it.",
    footer = "%nExample: footlight inspect annotations/val.json --json")
final class InspectCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;

  @Parameters(paramLabel = "DATASET", description = "A dataset's file or folder.")
  private @Nullable Path path;

  @Option(names = "--json", description = "Prints every frame, problem and note as JSON.")
  private boolean json;

  @Mixin private DatasetOptions datasets = new DatasetOptions();

  @Override
  public Integer call() throws DatasetException {
    FileDataset dataset = datasets.open(requireNonNull(path), root.terminal);
    if (json) {
      Json.write(asJson(dataset), root.terminal.out());
      root.terminal.out().println();
    } else {
      Summary.lines(dataset).forEach(line -> root.terminal.out().println(PlainText.line(line)));
    }
    return dataset.problems().isEmpty() ? Footlight.DONE : Footlight.PROBLEMS;
  }

  private static Object asJson(FileDataset dataset) {
    // One frame at a time: the whole tree of a large dataset would not fit in memory.
    Iterable<Object> frames =
        () ->
            IntStream.range(0, dataset.size()).mapToObj(index -> asJson(dataset, index)).iterator();
    return Fields.object(
        "format",
        dataset.format(),
        "frames",
        frames,
        "problems",
        dataset.problems().stream().map(InspectCommand::asJson).toList(),
        "notes",
        dataset.notes(),
        "source",
        dataset.source());
  }

  private static Object asJson(Problem problem) {
    return Fields.object(
        "file",
        problem.file(),
        "line",
        Fields.unlessZero(problem.line()),
        "message",
        problem.message());
  }

  private static Object asJson(FileDataset dataset, int index) {
    Frame frame = dataset.outline(index);
    return Fields.object(
        "index",
        index,
        "name",
        frame.name(),
        "path",
        frame.path(),
        "imageFile",
        dataset.imageFile(index).orElse(null),
        "width",
        Fields.unlessZero(frame.width()),
        "height",
        Fields.unlessZero(frame.height()),
        "shapes",
        ShapeValues.write(frame.shapes()));
  }
}
