package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import dev.footlight.model.internal.Failures;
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
      "With this change the files would no longer read back as they should.";

  private final Labels labels;
  private final Path dataFolder;

  public FileSaver(Labels labels, Path dataFolder) {
    this.labels = labels;
    this.dataFolder = dataFolder;
  }

  @Override
  public SaveReport preview(List<Fix> fixes) throws IOException {
    return new Plan(labels, fixes).report();
  }

  @Override
  public SaveReport save(List<Fix> fixes) throws IOException {
    try (Saves saves = open()) {
      Optional<Journal> last = saves.last();
      if (last.isPresent()) {
        recover(last.get());
      }
      Plan plan = new Plan(labels, fixes);
      SaveReport report = plan.report();
      while (!report.files().isEmpty() && !write(plan, saves)) {
        report = plan.report();
      }
      saves.forgetOldOnes();
      return report;
    }
  }

  /** Ends a save, or an undo, that a crash left half done. */
  private static void recover(Journal journal) throws IOException {
    switch (journal.state()) {
      case PREPARING -> journal.discard();
      case RENAMING -> journal.finish();
      case UNDOING -> journal.undo();
      case SAVED -> {}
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
      Optional<Path> changed = plan.texts.anyChanged();
      if (changed.isPresent()) {
        throw new IOException(
            plan.name(changed.get()) + " was changed by another program meanwhile; save again.");
      }
      if (wrong.isEmpty()) {
        journal.enter(Journal.State.RENAMING);
        return Optional.of(journal);
      }
      leaveOutTheCause(plan, wrong);
      journal.discard();
      return Optional.empty();
    } catch (IOException e) {
      Optional<Journal> left = saves.last().filter(last -> last.state() == Journal.State.PREPARING);
      if (left.isPresent()) {
        left.get().discard();
      }
      throw new IOException("Nothing was saved. " + Failures.describe(e), e);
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
    int before = plan.report().refused().size() - plan.report().points();
    own.forEach(frame -> frame.refuseWhile(changesState, READS_BACK_WRONG));
    if (before == plan.report().refused().size() - plan.report().points()) {
      if (own.size() == wrong.size()) {
        own.forEach(frame -> frame.refuseWhile((edited, point) -> true, READS_BACK_WRONG));
      } else {
        plan.refuse(changesState, READS_BACK_WRONG);
      }
    }
    if (before == plan.report().refused().size() - plan.report().points()) {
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
      Optional<Path> changed = last.anyChangedSince();
      if (changed.isPresent()) {
        throw new IOException(
            name(changed.get())
                + " has changed since the last save, so nothing is undone. The originals are in "
                + last.folder
                + ".");
      }
      Optional<Path> locked =
          last.files().stream().filter(file -> !SafeFiles.isWritable(file)).findFirst();
      if (locked.isPresent()) {
        throw new IOException(
            name(locked.get()) + " or its folder is read-only, so nothing is undone.");
      }
      last.undo();
      return last.files().stream().map(this::name).toList();
    }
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
