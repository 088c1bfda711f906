package dev.footlight.viewmodel.saving;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.Dialogs;
import dev.footlight.viewmodel.Storage;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.OwnDataset;
import dev.footlight.viewmodel.internal.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Saves the fixes of the dataset that this member presents, after showing what will change. */
public final class SaveViewModel implements ViewModel {
  /** How far a save has come. */
  public enum Phase {
    IDLE,
    PREVIEWING,
    /** {@link #reportProperty} has what will change. */
    PREVIEWED,
    SAVING,
    /** {@link #reportProperty} has what was changed. */
    SAVED
  }

  /** The fixes that were shown, since only those are saved. */
  private record Preview(OwnDataset own, Saver saver, List<Fix> fixes, SaveReport report) {}

  private static final SaveReport NOTHING =
      new SaveReport(Map.of(), List.of(), List.of(), List.of());
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final String THEY_STAY =
      "Unsaved fixes stay in the room, and are there when you open this dataset in it again.";

  private final UiScheduler ui;
  private final Executor executor;
  private final Storage storage;
  private final Dialogs dialogs;
  private final Notices notice;
  private final Supplier<Optional<OwnDataset>> presented;
  private final ReadOnlyObjectWrapper<Phase> phase = new ReadOnlyObjectWrapper<>(Phase.IDLE);
  private final ReadOnlyObjectWrapper<SaveReport> report = new ReadOnlyObjectWrapper<>(NOTHING);
  private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
  private final LatestWins previewing = new LatestWins();
  private final LatestWins patience = new LatestWins();
  private @Nullable Preview preview;
  private boolean writing;

  /** The app makes its own. */
  public SaveViewModel(
      UiScheduler ui,
      Executor executor,
      Storage storage,
      Dialogs dialogs,
      Notices notice,
      Supplier<Optional<OwnDataset>> presented) {
    this.ui = ui;
    this.executor = executor;
    this.storage = storage;
    this.dialogs = dialogs;
    this.notice = notice;
    this.presented = presented;
  }

  public ReadOnlyObjectProperty<Phase> phaseProperty() {
    return phase.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<SaveReport> reportProperty() {
    return report.getReadOnlyProperty();
  }

  /** Why the preview or the save failed, or empty. */
  public ReadOnlyStringProperty errorProperty() {
    return error.getReadOnlyProperty();
  }

  /** Finds what a save would change. It writes nothing. */
  public void begin() {
    if (!isWriting() && phase.get() == Phase.IDLE) {
      ownOrExplain().ifPresent(this::beginWith);
    }
  }

  /** Writes what the preview showed. */
  public void save() {
    Preview shown = preview;
    if (shown != null && phase.get() == Phase.PREVIEWED && shown.report().points() > 0) {
      error.set("");
      phase.set(Phase.SAVING);
      write(
          shown.own(), progress -> shown.saver().save(shown.fixes()), this::saved, this::notSaved);
    }
  }

  /** Ends the preview. A save that has begun goes on, and tells how it ended. */
  public void dismiss() {
    previewing.cancel();
    preview = null;
    phase.set(Phase.IDLE);
  }

  /** Leaves the report for the frame of a point that is not saved. */
  public void show(SaveReport.Refused refused) {
    dismiss();
    presented.get().ifPresent(own -> own.show(refused.index()));
  }

  /** Asks, and then puts the files back as they were before the last save. */
  public void undoLastSave() {
    if (!isWriting()) {
      dismiss();
      ownOrExplain().ifPresent(this::askToUndo);
    }
  }

  /** Runs {@code close} if no fix is unsaved, or once the member has been told and agrees. */
  public void closeIfAgreed(Runnable close) {
    leaveIfAgreed("Close anyway", close);
  }

  /** As {@link #closeIfAgreed}, for any way to leave the dataset. The verb is on the button. */
  public void leaveIfAgreed(String verb, Runnable close) {
    if (isWriting()) {
      return;
    }
    dismiss();
    OwnDataset own = presented.get().orElse(null);
    if (own == null) {
      close.run();
      return;
    }
    Runnable unsure = () -> askToClose("Some fixes may not be saved", verb, close);
    patience.start(() -> ui.delay(PATIENCE, unsure));
    startPreview(
        own,
        found -> closeOrAsk(found.map(Preview::report).orElse(NOTHING), verb, close),
        failure -> unsure.run());
  }

  private void closeOrAsk(SaveReport unsaved, String verb, Runnable close) {
    int points = unsaved.points() + unsaved.refused().size();
    if (points == 0) {
      patience.cancel();
      close.run();
    } else {
      String isNot = points == 1 ? " is not" : " are not";
      askToClose(
          Words.count(points, "fixed point")
              + (unsaved.points() == 0 ? " cannot be" : isNot)
              + " saved",
          verb,
          close);
    }
  }

  private void askToClose(String news, String verb, Runnable close) {
    patience.cancel();
    previewing.cancel();
    dialogs.askToSave(news, THEY_STAY, verb, this::begin, close);
  }

  private boolean isWriting() {
    if (writing) {
      notice.tell("The files are being written. Wait a moment.");
    }
    return writing;
  }

  private Optional<OwnDataset> ownOrExplain() {
    Optional<OwnDataset> own = presented.get();
    if (own.isEmpty()) {
      notice.tell("Only whoever has the files can save. The room keeps your fixes for them.");
    }
    return own;
  }

  private void beginWith(OwnDataset own) {
    patience.cancel();
    preview = null;
    error.set("");
    report.set(NOTHING);
    phase.set(Phase.PREVIEWING);
    startPreview(own, this::previewed, this::notSaved);
  }

  private void startPreview(
      OwnDataset own, Consumer<Optional<Preview>> then, Consumer<Throwable> onFailure) {
    Consumer<List<Fix>> compare =
        fixes ->
            previewing.start(previewJob(own, fixes).onSuccess(then).onFailure(onFailure)::start);
    previewing.start(() -> ui.whenDone(own.fixes(), compare, onFailure));
  }

  private Job<Optional<Preview>> previewJob(OwnDataset own, List<Fix> fixes) {
    return ui.background(executor, progress -> previewOf(own, fixes));
  }

  /** Empty with no fixes, which needs no file read. */
  private Optional<Preview> previewOf(OwnDataset own, List<Fix> fixes) throws IOException {
    if (fixes.isEmpty()) {
      return Optional.empty();
    }
    Saver saver = saverOf(own);
    return Optional.of(new Preview(own, saver, fixes, saver.preview(fixes)));
  }

  private Saver saverOf(OwnDataset own) throws IOException {
    return storage
        .saver(own.dataset())
        .orElseThrow(() -> new IOException("This dataset has no files to save into."));
  }

  private void previewed(Optional<Preview> found) {
    preview = found.orElse(null);
    report.set(found.map(Preview::report).orElse(NOTHING));
    phase.set(Phase.PREVIEWED);
  }

  private void saved(SaveReport done) {
    notice.tell(
        "Saved "
            + Words.count(done.points(), "point")
            + " into "
            + Words.count(done.files().size(), "file")
            + ".");
    if (phase.get() == Phase.SAVING) {
      report.set(done);
      phase.set(Phase.SAVED);
    }
  }

  private void notSaved(Throwable failure) {
    if (phase.get() == Phase.IDLE) {
      notice.failed(failure);
    } else {
      error.set(Failures.describe(failure));
      phase.set(Phase.PREVIEWED);
    }
  }

  private void askToUndo(OwnDataset own) {
    dialogs.confirm(
        "Undo the last save?",
        "The files go back to how they were before it. The fixes stay in the room, unsaved.",
        "Put the files back",
        () -> write(own, progress -> saverOf(own).undo(), this::undone, notice::failed));
  }

  private void undone(List<String> files) {
    notice.tell(
        files.isEmpty()
            ? "There is no save to undo."
            : "Put back " + Words.count(files.size(), "file") + ".");
  }

  private <T> void write(
      OwnDataset own, Job.Work<T> work, Consumer<T> then, Consumer<Throwable> onFailure) {
    writing = true;
    ui.background(executor, work)
        .onSuccess(result -> written(own, () -> then.accept(result)))
        .onFailure(failure -> written(own, () -> onFailure.accept(failure)))
        .start();
  }

  private void written(OwnDataset own, Runnable tell) {
    writing = false;
    own.filesChanged();
    tell.run();
  }
}
