package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.check.Checker;
import dev.footlight.check.Findings;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Suspect;
import dev.footlight.model.internal.PlainText;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.SuspectValues;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "check",
    sortOptions = false,
    description = "Lists the shapes that are probably labelled wrong, worst first.",
    footer = "%nExample: footlight check annotations/train.json")
final class CheckCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;

  @Parameters(paramLabel = "DATASET", description = "A dataset's file or folder.")
  private @Nullable Path path;

  @Option(names = "--json", description = "Prints the suspects, their fixes and the notes as JSON.")
  private boolean json;

  @Option(names = "--all", description = "Ranks every shape that can be judged.")
  private boolean all;

  @Mixin private DatasetOptions datasets = new DatasetOptions();

  @Override
  public Integer call() throws DatasetException {
    Dataset dataset = datasets.openForLabels(requireNonNull(path), root.terminal);
    Findings findings = check(dataset);
    long likely = findings.suspects().stream().filter(Suspect::isLikely).count();
    PrintWriter out = root.terminal.out();
    if (json) {
      Json.write(asJson(findings), out);
      out.println();
    } else {
      findings.suspects().forEach(suspect -> out.println(PlainText.line(line(suspect, dataset))));
      findings.notes().forEach(note -> out.println(PlainText.line("Note: " + note)));
      out.println(likely == 0 ? none(findings) : Summary.count(likely, "suspect") + ".");
    }
    return likely == 0 ? Footlight.DONE : Footlight.PROBLEMS;
  }

  private String none(Findings findings) {
    return (all ? "No likely suspects" : "No suspects")
        + (findings.notes().isEmpty() ? "." : ", but see the notes.");
  }

  private Findings check(Dataset dataset) {
    Checker checker =
        Checker.on(ForkJoinPool.commonPool())
            .downTo(all ? Double.NEGATIVE_INFINITY : Suspect.LIKELY);
    try (Bar bar = new Bar("Checking", root.terminal)) {
      return checker.check(dataset, bar);
    }
  }

  private static String line(Suspect suspect, Dataset dataset) {
    String path = dataset.path(suspect.index());
    return (path.isEmpty() ? suspect.name() : path)
        + ", shape "
        + suspect.shape()
        + (suspect.isLikely()
            ? ""
            : suspect.score() >= Suspect.POSSIBLE ? " (possible)" : " (unlikely)")
        + ": "
        + suspect.reason();
  }

  private static Object asJson(Findings findings) {
    // One at a time: the whole tree of a large dataset would not fit in memory.
    Iterable<Object> suspects =
        () -> findings.suspects().stream().<Object>map(SuspectValues::write).iterator();
    return Fields.object("suspects", suspects, "notes", findings.notes());
  }
}
