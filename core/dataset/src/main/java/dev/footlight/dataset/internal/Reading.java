package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.files.FileFinder;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.NaturalOrder;
import dev.footlight.dataset.internal.files.Owner;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Problem;
import dev.footlight.scheduler.Progress;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * One reading of a dataset: its threads, its progress, and the faults and notes that it gathers.
 */
public final class Reading {
  /** Reads one frame from one item, such as a file. */
  public interface FrameReader<T> {
    Sample read(Reading reading, T item, int index);
  }

  private static final double PARSING_SHARE = 0.6;
  private static final int LONGEST_MESSAGE = 600;

  private final Path folder;
  private final OptionalInt origin;
  private final int threads;
  private final Progress progress;
  private final FileFinder finder;
  private final Set<Problem> problems = ConcurrentHashMap.newKeySet();
  private final Set<String> notes = new ConcurrentSkipListSet<>();
  private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
  private List<Integer> mirrorOrder = List.of();
  private double reported;
  private Map<Path, Path> standIns = Map.of();

  public Reading(
      Path folder,
      OptionalInt origin,
      int threads,
      Function<Path, Owner> ownerOfFile,
      Progress progress) {
    this.folder = folder;
    this.origin = origin;
    this.threads = threads;
    this.progress = progress;
    this.finder = new FileFinder(folder, ownerOfFile, notes::add, progress);
  }

  /** A file to read apart from its dataset, whose faults have been reported before. */
  public static SourceFile aside(Path path) {
    return new Reading(
            FilePaths.parent(path),
            OptionalInt.empty(),
            1,
            file -> Owner.NOBODY,
            Progress.ignored())
        .file(path);
  }

  /** This reading, with other files' bytes for the files at these real paths. */
  public Reading withStandIns(Map<Path, Path> standIns) {
    this.standIns = standIns;
    return this;
  }

  Path contentOf(Path file) {
    return standIns.isEmpty() ? file : standIns.getOrDefault(FilePaths.real(file), file);
  }

  public Path folder() {
    return folder;
  }

  public FileFinder finder() {
    return finder;
  }

  /** The origin that the user chose for {@code .pts} files, if any. */
  public OptionalInt origin() {
    return origin;
  }

  /** The stamp is taken before the file is read, so that a change meanwhile is not missed. */
  public SourceFile file(Path path) {
    return new SourceFile(this, path, Stamp.of(path), -1);
  }

  /** Reads a frame from each item, in parallel. Each can later be read again by itself. */
  public <T> List<Sample> each(List<T> items, FrameReader<T> reader) {
    return parse(
        items.size(),
        index -> {
          T item = items.get(index);
          return reader.read(this, item, index).rereadBy(again -> reader.read(again, item, index));
        });
  }

  /** Runs the first step for each frame, in parallel. */
  public <T> List<T> parse(int frames, IntFunction<T> step) {
    return inParallel(frames, 0, PARSING_SHARE, step);
  }

  /** Runs a short step for each frame, in parallel, with no progress to report. */
  public <T> List<T> quietly(int frames, IntFunction<T> step) {
    return inParallel(frames, 0, 0, step);
  }

  /** Runs the last long step for each frame, in parallel. */
  public <T> List<T> finish(int frames, IntFunction<T> step) {
    return inParallel(frames, PARSING_SHARE, 1 - PARSING_SHARE, step);
  }

  void parsed(double fraction) {
    progress.checkCancelled();
    report(Math.min(1, fraction) * PARSING_SHARE);
  }

  /** Progress never goes back, though each of a dataset's files starts from nothing. */
  private synchronized void report(double fraction) {
    if (fraction > reported) {
      reported = fraction;
      progress.report(fraction);
    }
  }

  private <T> List<T> inParallel(int size, double from, double share, IntFunction<T> step) {
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        size,
        threads,
        index -> {
          progress.checkCancelled();
          T result = step.apply(index);
          if (done.incrementAndGet() % 16 == 0) {
            report(from + share * done.get() / size);
          }
          return result;
        });
  }

  public void problem(Sample sample, int frame, String message) {
    problem(sample.source().path(), sample.line(), frame, message);
  }

  void problem(Path file, int line, int frame, String message) {
    problems.add(
        new Problem(
            FilePaths.relative(folder, file), line, Text.clip(message, LONGEST_MESSAGE), frame));
  }

  public void setMirrorOrder(List<Integer> order) {
    mirrorOrder = List.copyOf(order);
  }

  public List<Integer> mirrorOrder() {
    return mirrorOrder;
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Adds to a note of the form "what: how many". */
  public void count(String what, int more) {
    if (more > 0) {
      counts.merge(what, (long) more, Long::sum);
    }
  }

  /** Counts a kind of drawing that is neither points, a skeleton nor a box. */
  public void passOver(String kind) {
    count("Drawings of the kind " + Text.quote(kind) + ", which are not drawn", 1);
  }

  /** Counts a flag that is set, such as "occluded" on a whole object. */
  public void passOverMark(String name) {
    count("Marks " + Text.quote(name) + ", which are not read", 1);
  }

  public List<Problem> problems() {
    return problems.stream()
        .sorted(
            Comparator.comparing(Problem::file, NaturalOrder::compare)
                .thenComparingInt(Problem::line)
                .thenComparingInt(Problem::frame)
                .thenComparing(Problem::message))
        .toList();
  }

  public List<String> notes() {
    return Stream.concat(
            notes.stream(),
            counts.entrySet().stream().map(count -> count.getKey() + ": " + count.getValue() + "."))
        .toList();
  }
}
