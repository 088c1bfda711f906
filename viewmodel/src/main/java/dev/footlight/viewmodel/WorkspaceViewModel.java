package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Dataset;
import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Interest;
import dev.footlight.model.PinThread;
import dev.footlight.model.Presenter;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.OwnDataset;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.RoomSteps;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** One member on one server: the line, the rooms, and the dataset that this member presents. */
public final class WorkspaceViewModel implements ViewModel {
  private record Presented(String room, Dataset dataset, Path location, Presenter presenter) {}

  private final Session session;
  private final UiScope ui;
  private final Executor executor;
  private final Notices notices;
  private final NoticeViewModel notice;
  private final PreferencesViewModel preferences;
  private final Bookmarks bookmarks;
  private final ReadOnlyObjectWrapper<ConnectionState> connection =
      new ReadOnlyObjectWrapper<>(ConnectionState.CONNECTED);
  private final Map<String, Unsent> unsent = new HashMap<>();
  private final RoomsViewModel rooms;
  private final InviteViewModel invite;
  private @Nullable Presented presented;
  private double speed = 2;

  WorkspaceViewModel(
      Session session,
      String room,
      UiScope ui,
      Executor executor,
      Dialogs dialogs,
      Settings settings,
      Notices notices,
      NoticeViewModel notice,
      PreferencesViewModel preferences) {
    this.session = session;
    this.ui = ui;
    this.executor = executor;
    this.notices = notices;
    this.notice = notice;
    this.preferences = preferences;
    bookmarks = new Bookmarks(settings);
    rooms = new RoomsViewModel(session, ui, settings, notices, this::open, room);
    invite = new InviteViewModel(session, ui, executor, dialogs, notices, () -> room().name());
    ui.own(session.rooms().watchConnection(connection::set));
    ChangeListener<Boolean> resubscribe = (property, before, now) -> room().subscribe(frames());
    preferences.imagesByUrlProperty().addListener(resubscribe);
    ui.own(() -> preferences.imagesByUrlProperty().removeListener(resubscribe));
  }

  public String member() {
    return session.rooms().member();
  }

  /** The server's host and port. */
  public String server() {
    return session.personalLink().server().getAuthority();
  }

  public ReadOnlyObjectProperty<ConnectionState> connectionProperty() {
    return connection.getReadOnlyProperty();
  }

  public RoomsViewModel rooms() {
    return rooms;
  }

  public InviteViewModel invite() {
    return invite;
  }

  /** The room that is open. */
  public RoomViewModel room() {
    return rooms.currentProperty().get();
  }

  /** Puts the dataset on the open room's stage. It plays on there when another room is opened. */
  Presenter present(Dataset dataset, Path location) {
    stopPresenting();
    Presenter presenter = session.presenter(room().name(), dataset);
    presented = new Presented(room().name(), dataset, location, presenter);
    room().use(presenter, dataset);
    room().stage().follow();
    return presenter;
  }

  /** Presents the dataset, still, at the frame where this member last was in it. */
  void resume(Dataset dataset, Path location) {
    int index = bookmarks.get(dataset, location);
    present(dataset, location).seek(index);
  }

  Optional<OwnDataset> ownDataset() {
    return Optional.ofNullable(presented).map(Own::new);
  }

  /** Goes to that frame of the presented dataset: alone if another member has the stage. */
  void goToPresented(int index) {
    Presented now = presented;
    if (now != null && rooms.open(now.room())) {
      // A zoom into another frame would hide what is to be seen in this one.
      room().viewport().fit();
      if (room().playback().leadingProperty().get()) {
        room().stage().follow();
      }
      if (room().playback().leadingProperty().get() && room().stage().followingProperty().get()) {
        room().playback().goTo(index);
      } else {
        room().visit(FrameId.of(now.dataset().source(), index));
      }
    }
  }

  CompletableFuture<List<PinThread>> pins() {
    return session.rooms().pins(room().name());
  }

  void close() {
    stopPresenting();
    ui.close();
    session.rooms().close();
  }

  private void stopPresenting() {
    if (presented != null) {
      presented.presenter().close();
    }
    presented = null;
  }

  private RoomViewModel open(String name) {
    RoomViewModel room =
        RoomViewModel.open(
            RoomContext.of(session.rooms(), name, ui.newScope(), executor, notices),
            notice,
            unsent.computeIfAbsent(
                Rules.roomKey(name), key -> new Unsent(session.rooms(), ui, name)),
            frames());
    room.playback().speedProperty().set(speed);
    room.playback()
        .speedProperty()
        .addListener((property, before, now) -> speed = now.doubleValue());
    if (presented != null && presented.room().equals(name)) {
      room.use(presented.presenter(), presented.dataset());
    }
    room.stage().frameProperty().subscribe((before, now) -> bookmark(now));
    return room;
  }

  private void bookmark(@Nullable Frame shown) {
    Presented own = presented;
    if (own != null
        && shown != null
        && shown.source().equals(own.dataset().source())
        && shown.index() < own.dataset().size()) {
      bookmarks.put(own.dataset(), own.location(), shown.index());
    }
  }

  private Interest.Frames frames() {
    return preferences.imagesByUrlProperty().get() ? Interest.Frames.URL : Interest.Frames.INLINE;
  }

  /** Its room need not be the one that is open. The fixes are then read from the server. */
  private final class Own implements OwnDataset {
    private final Presented own;

    Own(Presented own) {
      this.own = own;
    }

    @Override
    public Dataset dataset() {
      return own.dataset();
    }

    @Override
    public CompletableFuture<List<Fix>> fixes() {
      String source = own.dataset().source();
      return Optional.of(room())
          .filter(open -> open.name().equals(own.room()))
          .flatMap(open -> open.fixesOf(source))
          .map(CompletableFuture::completedFuture)
          .orElseGet(() -> RoomSteps.readFixes(session.rooms(), own.room(), source));
    }

    @Override
    public void show(int index) {
      goToPresented(index);
    }

    @Override
    public void filesChanged() {
      room().playback().readAgain();
    }
  }
}
