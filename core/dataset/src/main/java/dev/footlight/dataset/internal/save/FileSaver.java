package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.UndoneInPart;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Saves fixes into a dataset's files, and keeps their originals under a data folder. */
public final class FileSaver implements Saver {
  private static final String READS_BACK_WRONG =
      "With this change the files would no longer read back as they should, as when the last"
          + " visible point, or the last of a name or a shape, is taken away.";
  private static final String HALF_DONE =
      "The last save or undo was cut short, and is finished first.";

  private final Labels labels;
  private final Path dataFolder;

  public FileSaver(Labels labels, Path dataFolder) {
    this.labels = labels;
    this.dataFolder = dataFolder;
  }

  @Override
  public SaveReport preview(List<Fix> fixes) throws IOException {
    return new Plan(labels, fixes, firstNotes()).report();
  }

  private List<String> firstNotes() throws IOException {
    return Saves.isHalfDone(dataFolder, labels.path()) ? List.of(HALF_DONE) : List.of();
  }

  @Override
  public SaveReport save(List<Fix> fixes) throws IOException {
    try (Saves saves = open()) {
      List<String> notes = firstNotes();
      Optional<Journal> last = saves.last();
      if (last.isPresent()) {
        last.get().recover();
      }
      Plan plan = new Plan(labels, fixes, notes);
      SaveReport report = plan.report();
      while (!report.files().isEmpty() && !write(plan, saves)) {
        report = plan.report();
      }
      saves.forgetOldOnes();
      return report;
    }
  }

  /** Returns false, with fewer fixes in the plan, if the drafts did not read back as planned. */
  private boolean write(Plan plan, Saves saves) throws IOException {
    Journal journal = prepare(plan, saves).orElse(null);
    if (journal == null) {
      return false;
    }
    List<Path> passedOver;
    try {
      passedOver = journal.finish();
    } catch (IOException e) {
      throw new IOException(
          "The save stopped half way; save again to finish it, or undo it. " + Failures.describe(e),
          e);
    }
    if (!passedOver.isEmpty()) {
      throw new IOException(
          plan.name(passedOver.get(0))
              + " was changed by another program meanwhile, and is left as it is; save again.");
    }
    return true;
  }

  private Optional<Journal> prepare(Plan plan, Saves saves) throws IOException {
    Map<Path, List<Splice>> splices = plan.splices();
    try {
      Journal journal = saves.start(List.copyOf(splices.keySet()), plan.caches());
      Set<Integer> wrong = ReadBack.wrongFrames(labels, plan, journal.prepare(splices));
      Optional<Path> changed = plan.anyChanged();
      if (changed.isPresent()) {
        throw new IOException(
            plan.name(changed.get()) + " was changed by another program meanwhile; save again.");
      }
      if (wrong.isEmpty()) {
        journal.enter(Journal.State.RENAMING);
        return Optional.of(journal);
      }
      leaveOutTheCause(plan, wrong);
      return Optional.empty();
    } catch (IOException e) {
      throw new IOException("Nothing was saved. " + Failures.describe(e), e);
    } finally {
      // Also when memory runs out, which would leave the drafts in the dataset.
      Optional<Journal> left = saves.last().filter(last -> last.state() == Journal.State.PREPARING);
      if (left.isPresent()) {
        left.get().discard();
      }
    }
  }

  /**
   * A wrong frame's own fixes are the likely cause. Failing that, it is a point that came or went,
   * since that can change how a whole file is read.
   */
  private static void leaveOutTheCause(Plan plan, Set<Integer> wrong) throws IOException {
    List<FramePlan> own =
        wrong.stream()
            .map(plan.frames::get)
            .filter(frame -> frame != null && !frame.edited.isEmpty())
            .toList();
    BiPredicate<FramePlan.Edited, Integer> changesState =
        (edited, point) -> edited.change().changesState(point);
    long before = plan.fixesKept();
    own.forEach(frame -> frame.refuseWhile(changesState, READS_BACK_WRONG));
    if (before == plan.fixesKept()) {
      if (own.size() == wrong.size()) {
        own.forEach(frame -> frame.refuseWhile((edited, point) -> true, READS_BACK_WRONG));
      } else {
        plan.refuse(changesState, READS_BACK_WRONG);
      }
    }
    if (before == plan.fixesKept()) {
      throw new IOException(
          "The dataset no longer reads as it did when it was opened; open it again.");
    }
  }

  @Override
  public List<String> undo() throws IOException {
    try (Saves saves = open()) {
      Journal last =
          saves
              .last()
              .orElseThrow(
                  () -> new IOException(dataFolder + " has no save of this dataset to undo."));
      if (last.state() == Journal.State.PREPARING) {
        last.discard();
        return List.of();
      }
      List<Path> changed = last.changedSince();
      List<String> undone = last.undo(changed).stream().map(this::name).toList();
      if (changed.isEmpty()) {
        return undone;
      }
      throw new UndoneInPart(undone, changed.stream().map(file -> whyItStays(file, last)).toList());
    }
  }

  private String whyItStays(Path file, Journal last) {
    return name(file)
        + " has changed since the last save, and stays as it is; its original is "
        + last.originalOf(file)
        + ".";
  }

  private String name(Path file) {
    return FilePaths.relative(FilePaths.real(labels.folder()), file);
  }

  private Saves open() throws IOException {
    try {
      return new Saves(dataFolder, labels.path());
    } catch (FileSystemException e) {
      throw new IOException(
          "The originals cannot be kept in "
              + dataFolder
              + ", so nothing is changed. "
              + Failures.describe(e),
          e);
    }
  }
}
