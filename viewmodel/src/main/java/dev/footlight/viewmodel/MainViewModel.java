package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.Link;
import dev.footlight.model.PinExport;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.OwnDataset;
import dev.footlight.viewmodel.saving.SaveViewModel;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The whole app: joining, the workspace that follows, opening datasets and exporting pins. */
@Singleton
public final class MainViewModel implements ViewModel, AutoCloseable {
  private final UiScope ui;
  private final Executor executor;
  private final Dialogs dialogs;
  private final Settings settings;
  private final PinExporter exporter;
  private final Notices notices;
  private final NoticeViewModel notice;
  private final PreferencesViewModel preferences;
  private final JoinViewModel join;
  private final DatasetViewModel dataset;
  private final SaveViewModel saving;
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();
  private final ReadOnlyObjectWrapper<@Nullable WorkspaceViewModel> workspace =
      new ReadOnlyObjectWrapper<>();

  /** The executor is for files. */
  @Inject
  public MainViewModel(
      UiScheduler scheduler,
      Executor executor,
      Session.Joiner joiner,
      Dialogs dialogs,
      Settings settings,
      Storage storage) {
    this.ui = scheduler.newScope();
    this.executor = executor;
    this.dialogs = dialogs;
    this.settings = settings;

    notices = new Notices(ui);
    notice = new NoticeViewModel(notices);
    exporter = new PinExporter(ui, executor, dialogs, storage, notices);
    preferences = new PreferencesViewModel(settings);
    saving = new SaveViewModel(ui, executor, storage, dialogs, notices, this::ownDataset);
    dataset =
        new DatasetViewModel(
            ui,
            executor,
            storage,
            settings,
            dialogs,
            notices,
            opened -> presentStill(),
            index -> inWorkspace(now -> now.goToPresented(index)),
            open -> saving.leaveIfAgreed("Open anyway", open));
    join = new JoinViewModel(ui, joiner, this::enterBy);
    ObservableValue<Frame> shown =
        workspace
            .flatMap(now -> now.rooms().currentProperty())
            .flatMap(room -> room.stage().frameProperty());
    title.bind(
        Bindings.createStringBinding(
            () -> titleFor(shown.getValue()),
            shown,
            dataset.datasetProperty(),
            dataset.nameProperty()));
  }

  /** Null until a room has been joined. */
  public ReadOnlyObjectProperty<@Nullable WorkspaceViewModel> workspaceProperty() {
    return workspace.getReadOnlyProperty();
  }

  /** The window's. It names this member's dataset, unless something else is on show. */
  public ReadOnlyStringProperty titleProperty() {
    return title.getReadOnlyProperty();
  }

  public NoticeViewModel notice() {
    return notice;
  }

  public PreferencesViewModel preferences() {
    return preferences;
  }

  public JoinViewModel join() {
    return join;
  }

  public DatasetViewModel dataset() {
    return dataset;
  }

  public SaveViewModel saving() {
    return saving;
  }

  /**
   * Leaves the server before, if any. A dataset never follows a member from one server to another.
   */
  public void enter(Session session, String room) {
    inWorkspace(
        before -> {
          before.close();
          dataset.forget();
        });
    WorkspaceViewModel entered =
        new WorkspaceViewModel(
            session,
            room,
            ui.newScope(),
            executor,
            dialogs,
            settings,
            notices,
            notice,
            preferences);
    workspace.set(entered);
    presentStill();
  }

  /** Enters the link's room, and opens its pin if it names one. */
  public void enterBy(Session session, Link link) {
    enter(session, link.room());
    if (link.pin() != 0) {
      inWorkspace(now -> now.room().pins().chooseOnceRead(link.pin()));
    }
  }

  /** Presents the dataset last opened in the room that is open, and plays it. */
  public void present() {
    Optional.ofNullable(dataset.datasetProperty().get())
        .ifPresent(opened -> inWorkspace(now -> now.present(opened, dataset.location()).play()));
  }

  /** As {@link #present}, but it stays on the frame where this member last was in it. */
  public void presentStill() {
    Optional.ofNullable(dataset.datasetProperty().get())
        .ifPresent(opened -> inWorkspace(now -> now.resume(opened, dataset.location())));
  }

  /** Asks where to, and writes the open room's pins there. */
  public void export(PinExport format) {
    inWorkspace(now -> exporter.export(now.room().name(), now::pins, format));
  }

  @Override
  public void close() {
    inWorkspace(WorkspaceViewModel::close);
    ui.close();
  }

  private String titleFor(@Nullable Frame shown) {
    Dataset own = dataset.datasetProperty().get();
    String name = dataset.nameProperty().get();
    boolean isOnShow = own != null && (shown == null || shown.source().equals(own.source()));
    return isOnShow ? name + " – Footlight" : "Footlight";
  }

  private Optional<OwnDataset> ownDataset() {
    return Optional.ofNullable(workspace.get()).flatMap(WorkspaceViewModel::ownDataset);
  }

  private void inWorkspace(Consumer<WorkspaceViewModel> action) {
    Optional.ofNullable(workspace.get()).ifPresent(action);
  }
}
