package dev.footlight.viewmodel;

import static java.util.stream.Collectors.joining;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Problem;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Opening a dataset: the recent ones, the progress, the choice in a folder that holds several, and
 * the problems.
 */
public final class DatasetViewModel implements ViewModel {
  private static final int MOST_RECENT = 8;

  private final Settings settings;
  private final Dialogs dialogs;
  private final Consumer<Dataset> onOpened;
  private final IntConsumer goToFrame;
  private final Consumer<Runnable> ifMayLeave;
  private final ReadOnlyObjectWrapper<List<Path>> recent;
  private final ReadOnlyObjectWrapper<List<Path>> choices = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<@Nullable Dataset> dataset = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper("");
  private final AsyncCommand opening;
  private Path wanted = Path.of("");
  private Path location = Path.of("");

  DatasetViewModel(
      UiScheduler ui,
      Executor executor,
      Storage storage,
      Settings settings,
      Dialogs dialogs,
      Notices notice,
      Consumer<Dataset> onOpened,
      IntConsumer goToFrame,
      Consumer<Runnable> ifMayLeave) {
    this.ifMayLeave = ifMayLeave;
    this.settings = settings;
    this.dialogs = dialogs;
    this.onOpened = onOpened;
    this.goToFrame = goToFrame;
    recent = new ReadOnlyObjectWrapper<>(settings.get("recent", "").lines().map(Path::of).toList());
    opening =
        AsyncCommand.inBackground(ui, executor, () -> reading(storage, wanted), Runnable::run);
    notice.report(opening.errorProperty());
  }

  /** Newest first. */
  public ReadOnlyObjectProperty<List<Path>> recentProperty() {
    return recent.getReadOnlyProperty();
  }

  /** The datasets in the folder that was opened, if it held several. */
  public ReadOnlyObjectProperty<List<Path>> choicesProperty() {
    return choices.getReadOnlyProperty();
  }

  /** The dataset last opened, with its problems and notes. */
  public ReadOnlyObjectProperty<@Nullable Dataset> datasetProperty() {
    return dataset.getReadOnlyProperty();
  }

  /** That dataset's file name, with its folder for a YAML file; or empty. */
  public ReadOnlyStringProperty nameProperty() {
    return name.getReadOnlyProperty();
  }

  /** Has the progress, the error and the means to cancel. */
  public AsyncCommand opening() {
    return opening;
  }

  public void choose(boolean folder) {
    dialogs.chooseDataset(folder).ifPresent(this::open);
  }

  /** Takes the place of an opening that is under way. */
  public void open(Path path) {
    dismissChoices();
    wanted = path;
    opening.cancel();
    opening.execute();
  }

  /** For a dataset that has been read already. */
  public void opened(Path path, Dataset opened) {
    recent.set(
        Stream.concat(Stream.of(path.toAbsolutePath()), recent.get().stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList());
    settings.put("recent", recent.get().stream().map(Path::toString).collect(joining("\n")));
    name.set(nameOf(path.toAbsolutePath().normalize()));
    location = path;
    dataset.set(opened);
    onOpened.accept(opened);
  }

  /** Every DeepLabCut project is a config.yaml, and most YOLO sets are a data.yaml. */
  private static String nameOf(Path path) {
    int names = path.getNameCount();
    boolean withFolder = names > 1 && path.toString().endsWith(".yaml");
    return String.valueOf(withFolder ? path.subpath(names - 2, names) : path.getFileName());
  }

  public void dismissChoices() {
    choices.set(List.of());
  }

  /** Shows the frame that the problem affects, if it affects one. */
  public void goTo(Problem problem) {
    if (problem.frame() >= 0) {
      goToFrame.accept(problem.frame());
    }
  }

  /** Where the dataset last opened is. */
  Path location() {
    return location;
  }

  void forget() {
    dataset.set(null);
    name.set("");
  }

  /** The same dataset, read again, leaves no fix behind. */
  private void replaceWith(Path path, Dataset next) {
    Dataset before = dataset.get();
    if (before != null && before.source().equals(next.source())) {
      opened(path, next);
    } else {
      ifMayLeave.accept(() -> opened(path, next));
    }
  }

  /** The work's result is what the UI thread is to do next. */
  private Job.Work<Runnable> reading(Storage storage, Path path) {
    return progress -> {
      try {
        Dataset opened = storage.openDataset(path, progress);
        return () -> replaceWith(path, opened);
      } catch (DatasetException e) {
        if (e.choices().isEmpty()) {
          throw e;
        }
        return () -> choices.set(e.choices());
      }
    };
  }
}
