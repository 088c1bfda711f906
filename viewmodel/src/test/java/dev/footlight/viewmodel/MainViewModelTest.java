package dev.footlight.viewmodel;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Draft;
import dev.footlight.model.Hosting;
import dev.footlight.model.Link;
import dev.footlight.model.MemberSummary;
import dev.footlight.model.Pin;
import dev.footlight.model.PinExport;
import dev.footlight.model.Problem;
import dev.footlight.model.RoomException;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.SynchronousScheduler;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.ArgumentMatchers;

/** The view models around a room: joining, datasets, rooms, inviting, preferences and export. */
@ExtendWith(SchedulerExtension.class)
class MainViewModelTest implements Settings {
  private static final Link INVITE = Link.invite(URI.create("http://127.0.0.1:4531"), "secret");
  private static final Path FACES = Path.of("faces.smd").toAbsolutePath();

  private final Map<String, String> saved = new HashMap<>();
  private final Dialogs dialogs = mock();
  private final Storage storage = mock();
  private final Session session = mock();
  private final Hosting hosting = mock();
  private SynchronousScheduler ui;
  private FakeRoomService ana;
  private FakeRoomService bo;
  private MainViewModel main;

  @Override
  public String get(String key, String otherwise) {
    return saved.getOrDefault(key, otherwise);
  }

  @Override
  public void put(String key, String value) {
    saved.put(key, value);
  }

  @BeforeEach
  void start(SynchronousScheduler scheduler) throws DatasetException {
    ui = scheduler;
    ana = new FakeRoomService(ui, "ana");
    bo = ana.join("bo");
    when(session.rooms()).thenReturn(ana);
    when(session.personalLink()).thenReturn(Link.personal(INVITE.server(), "token"));
    when(session.hosting()).thenReturn(Optional.of(hosting));
    when(session.presenter(any(), any()))
        .then(
            call ->
                DatasetPresenter.of(
                    ana, call.getArgument(0), call.getArgument(1), ui.executor(), ui));
    when(hosting.members())
        .thenReturn(completedFuture(List.of(new MemberSummary("bo", false, true, false))));
    when(storage.openDataset(ArgumentMatchers.eq(FACES), any())).thenReturn(InARoom.FACES);
    main = create();
  }

  private MainViewModel create() {
    return new MainViewModel(
        ui,
        ui.executor(),
        (link, name) ->
            name.equals("bo")
                ? failedFuture(new RoomException(RoomException.Reason.NAME_TAKEN, "Taken."))
                : completedFuture(session),
        dialogs,
        this,
        storage);
  }

  private WorkspaceViewModel enter() {
    main.enter(session, "lobby");
    return main.workspaceProperty().get();
  }

  private void sayYes() {
    doAnswer(
            call -> {
              call.<Runnable>getArgument(3).run();
              return null;
            })
        .when(dialogs)
        .confirm(any(), any(), any(), any());
  }

  private void join(String link, String name) {
    main.join().linkProperty().set(link);
    main.join().nameProperty().set(name);
    main.join().join().execute();
  }

  @Test
  void joining_explainsEachErrorBesideItsField_thenOpensTheLinksRoom() {
    join("nonsense", "ana");
    assertThat(main.join().linkErrorProperty().get()).contains("not a Footlight link");
    join(INVITE.text(), "bo");
    assertThat(main.join().nameErrorProperty().get()).isEqualTo("Taken.");

    join(INVITE.withRoom("hands").text(), "ana");

    assertThat(main.workspaceProperty().get().room().name()).isEqualTo("hands");
  }

  @Test
  void openingADataset_putsItOnTheStage_andInTheRecentList() {
    var workspace = enter();
    when(dialogs.chooseDataset(false)).thenReturn(Optional.of(FACES));

    main.dataset().choose(false);
    main.dataset().goTo(new Problem("a.pts", 1, "bad", 5));

    assertThat(workspace.room().stage().positionProperty().get()).isEqualTo("6 / 20");
    assertThat(create().dataset().recentProperty().get()).containsExactly(FACES);
  }

  @Test
  void aFolderOfSeveralDatasetsOffersThem_andABadPathGetsANotice() throws DatasetException {
    when(storage.openDataset(ArgumentMatchers.eq(Path.of("two")), any()))
        .thenThrow(new DatasetException("Several.", List.of(FACES)));
    when(storage.openDataset(ArgumentMatchers.eq(Path.of("bad")), any()))
        .thenThrow(new DatasetException("No dataset."));

    main.dataset().open(Path.of("two"));
    assertThat(main.dataset().choicesProperty().get()).containsExactly(FACES);
    main.dataset().open(Path.of("bad"));

    assertThat(main.notice().textProperty().get()).isEqualTo("No dataset.");
  }

  @Test
  void otherRoomsCountUnreadMessages_untilOpened() {
    var rooms = enter().rooms();

    Stream.of("hands", "hands", "@ana", "lobby")
        .forEach(room -> bo.publish(room, Draft.of("hi")).join());
    assertThat(rooms.entries())
        .extracting(entry -> entry.name() + " " + entry.unread())
        .containsExactly("lobby 0", "hands 2", "@bo 1");

    rooms.openPrivate("bo");
    assertThat(rooms.entries()).contains(new RoomsViewModel.Entry("@bo", 0, true));
  }

  @Test
  void switchingRooms_keepsTheDraft_andLetsTheClosedRoomBeCollected() {
    var workspace = enter();
    main.dataset().open(FACES);
    workspace.room().composer().textProperty().set("half a thou");
    bo.publish("lobby", Draft.of("a balloon with a timer")).join();
    var closed = new WeakReference<>(workspace.room().stage());

    workspace.rooms().open("hands");
    System.gc();

    assertThat(closed.get()).isNull();
    workspace.rooms().open("lobby");
    assertThat(workspace.room().composer().textProperty().get()).isEqualTo("half a thou");
    assertThat(workspace.room().playback().leadingProperty().get()).isTrue();
  }

  @Test
  void theStateOfTheLineIsShown() {
    var workspace = enter();

    ana.dropLine();

    assertThat(workspace.connectionProperty().get()).isEqualTo(ConnectionState.RECONNECTING);
  }

  @Test
  void inviting_copiesTheLinkOfTheOpenRoom() {
    when(hosting.invite()).thenReturn(completedFuture(INVITE));
    var workspace = enter();
    workspace.rooms().open("hands");

    workspace.invite().copyInvite();

    verify(dialogs).copyToClipboard(INVITE.withRoom("hands").text());
    assertThat(workspace.invite().members()).hasSize(1);
  }

  @Test
  void openingToTheNetworkAndRevoking_happenOnlyAfterAYes() {
    var open = Link.invite(URI.create("http://192.0.2.7:4531"), "secret");
    when(session.openToNetwork()).thenReturn(Optional.of(() -> open));
    when(hosting.revoke("bo")).thenReturn(completedFuture(INVITE));
    var invite = enter().invite();
    invite.openToNetwork();
    invite.revoke("bo");
    verify(dialogs, never()).copyToClipboard(any());
    verify(hosting, never()).revoke(any());

    sayYes();
    invite.openToNetwork();
    invite.revoke("bo");

    verify(dialogs).copyToClipboard(open.text());
    verify(hosting).revoke("bo");
    assertThat(invite.canOpenToNetworkProperty().get()).isFalse();
  }

  @Test
  void exporting_writesTheRoomsPins() throws IOException {
    var room = enter().room();
    main.dataset().open(FACES);
    room.pointer().stepPoint(1);
    room.pointer().pinChosen();
    room.pinEditor().submit();
    when(dialogs.chooseExportFile("pins-lobby.csv")).thenReturn(Optional.of(Path.of("out.csv")));

    main.export(PinExport.CSV);

    verify(storage).write(any(), contains("0.png,0,0,0,nose,50,20"));
    assertThat(main.notice().textProperty().get()).isEqualTo("Exported 1 pin to out.csv.");
  }

  @Test
  void preferencesAreRemembered_andNonsenseIsIgnored() {
    main.preferences().darkProperty().set(false);
    saved.put("pointSize", "NaN");

    assertThat(create().preferences().darkProperty().get()).isFalse();
    assertThat(create().preferences().pointSizeProperty().get()).isEqualTo(6);
  }

  @Test
  void changingHowImagesTravel_missesAndRepeatsNoMessage() {
    var room = enter().room();
    bo.publish("lobby", Draft.of("one")).join();

    main.preferences().imagesByUrlProperty().set(true);
    bo.publish("lobby", Draft.of("two")).join();

    assertThat(room.chat().rows())
        .extracting(row -> row.message().text())
        .containsExactly("one", "two");
  }

  @Test
  void aPinsLink_isAnInviteThatOpensIt() {
    when(hosting.invite()).thenReturn(completedFuture(INVITE));
    var frame = bo.show("hands", InARoom.FACES.frame(3)).join();
    long seq =
        bo.publish("hands", Draft.of("off").withPin(Pin.at(frame, InARoom.NOSE))).join().seq();
    String link = "http://127.0.0.1:4531/#invite=secret&room=hands&pin=" + seq;

    join(link + "x", "ana");
    assertThat(main.join().linkErrorProperty().get()).contains("not a pin's number");
    join(link, "ana");
    var workspace = main.workspaceProperty().get();
    assertThat(workspace.room().pins().chosenProperty().get().message().seq()).isEqualTo(seq);

    workspace.invite().copyLinkToPin(seq);
    verify(dialogs).copyToClipboard(link);
    workspace.rooms().open("@bo");
    workspace.invite().copyLinkToPin(seq);
    assertThat(main.notice().textProperty().get()).contains("has no link");
  }
}
