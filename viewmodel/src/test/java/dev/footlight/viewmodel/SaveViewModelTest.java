package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.Draft;
import dev.footlight.model.Fix;
import dev.footlight.model.FrameId;
import dev.footlight.model.Link;
import dev.footlight.model.Move;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import dev.footlight.testing.FakeDataset;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.SynchronousScheduler;
import dev.footlight.viewmodel.saving.SaveViewModel;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.ArgumentCaptor;

/** Saving and resuming, for the member who has the files. */
@ExtendWith(SchedulerExtension.class)
class SaveViewModelTest {
  private static final Path FILE = Path.of("faces.json");
  private static final Move MOVE = Move.of(0, 0, new Point(50, 20), new Point(5, 5));
  private static final List<Fix> FIXES = List.of(new Fix(0, List.of(MOVE), "bo"));
  private static final SaveReport ONE_POINT =
      new SaveReport(
          Map.of("bo", 1),
          List.of(new SaveReport.Changed("faces.json", Map.of("bo", 1))),
          List.of(),
          List.of());

  private final Map<String, String> remembered = new HashMap<>();
  private final Dialogs dialogs = mock(Dialogs.class, CALLS_REAL_METHODS);
  private final Storage storage = mock();
  private final Saver saver = mock();
  private final Runnable close = mock();
  private SynchronousScheduler ui;
  private FakeRoomService bo;
  private FakeRoomService ana;
  private MainViewModel main;

  @BeforeEach
  void start(SynchronousScheduler scheduler) throws IOException {
    ui = scheduler;
    bo = new FakeRoomService(ui, "bo");
    when(storage.saver(any())).thenReturn(Optional.of(saver));
    when(saver.preview(FIXES)).thenReturn(ONE_POINT);
    startTheApp();
  }

  private void startTheApp() {
    Optional.ofNullable(main).ifPresent(MainViewModel::close);
    ana = bo.join("ana");
    Session session = mock();
    Settings settings = mock();
    when(session.rooms()).thenReturn(ana);
    when(session.personalLink()).thenReturn(Link.personal(URI.create("http://127.0.0.1:1"), "t"));
    when(session.presenter(any(), any()))
        .then(
            call ->
                DatasetPresenter.of(
                    ana, call.getArgument(0), call.getArgument(1), ui.executor(), ui));
    when(settings.get(any(), any()))
        .then(call -> remembered.getOrDefault(call.<String>getArgument(0), call.getArgument(1)));
    doAnswer(call -> remembered.put(call.getArgument(0), call.getArgument(1)))
        .when(settings)
        .put(any(), any());
    main = new MainViewModel(ui, ui.executor(), mock(), dialogs, settings, storage);
    main.enter(session, "lobby");
  }

  private RoomViewModel room() {
    return main.workspaceProperty().get().room();
  }

  private void openAndFix() {
    main.dataset().opened(FILE, InARoom.FACES);
    bo.fix("lobby", "faces", 0, List.of(MOVE)).join();
  }

  private void agreeTo(String question) {
    var yes = ArgumentCaptor.forClass(Runnable.class);
    verify(dialogs).confirm(eq(question), any(), any(), yes.capture());
    yes.getValue().run();
  }

  @Test
  void nothingIsWrittenUntilThePreviewIsAgreed_andThenOnlyWhatItShowed() throws IOException {
    when(saver.save(FIXES)).thenReturn(ONE_POINT);
    openAndFix();
    main.workspaceProperty().get().rooms().open("elsewhere");

    main.saving().begin();
    assertThat(main.saving().reportProperty().get()).isEqualTo(ONE_POINT);
    verify(saver, never()).save(any());
    bo.fix("lobby", "faces", 1, List.of(MOVE)).join();
    main.saving().save();

    verify(saver).save(FIXES);
    assertThat(main.saving().phaseProperty().get()).isEqualTo(SaveViewModel.Phase.SAVED);
    assertThat(main.notice().textProperty().get()).isEqualTo("Saved 1 point into 1 file.");
  }

  @Test
  void aRefusedPointLeadsToItsFrame_shownWhole() throws IOException {
    var refused = new SaveReport.Refused(9, "9.png", 0, 0, "nose", "It was changed elsewhere.");
    when(saver.preview(FIXES))
        .thenReturn(new SaveReport(Map.of(), List.of(), List.of(refused), List.of()));
    openAndFix();
    room().viewport().resize(400, 400);
    var whole = room().viewport().placementProperty().get();
    room().viewport().zoomBy(8);
    main.saving().begin();

    main.saving().show(refused);

    assertThat(room().viewport().placementProperty().get()).isEqualTo(whole);
    assertThat(main.saving().phaseProperty().get()).isEqualTo(SaveViewModel.Phase.IDLE);
    assertThat(room().stage().positionProperty().get()).isEqualTo("10 / 20");
  }

  @Test
  void aNudgeUnderWayIsSavedToo_evenWithTheLineDown() throws IOException {
    main.dataset().opened(FILE, InARoom.FACES);
    ana.dropLine();
    room().point().step(1);
    room().point().nudge(-45, -15);

    main.saving().begin();

    verify(saver).preview(List.of(new Fix(0, List.of(MOVE), "ana")));
  }

  @Test
  void aFailureIsShown_andTheSaveCanBeTriedAgain() throws IOException {
    when(saver.save(FIXES)).thenThrow(new IOException("It is read-only.")).thenReturn(ONE_POINT);
    openAndFix();
    main.saving().begin();

    main.saving().save();
    assertThat(main.saving().errorProperty().get()).isEqualTo("It is read-only.");
    main.saving().save();

    assertThat(main.saving().errorProperty().get()).isEmpty();
    assertThat(main.saving().phaseProperty().get()).isEqualTo(SaveViewModel.Phase.SAVED);
  }

  @Test
  void aMemberWithoutTheFilesIsToldWhoCanSave_andClosesUnasked() {
    main.saving().begin();
    main.saving().closeIfAgreed(close);

    assertThat(main.notice().textProperty().get()).startsWith("Only whoever has the files");
    verify(close).run();
  }

  @Test
  void theLastSaveIsUndoneAfterAYes() throws IOException {
    when(saver.undo()).thenReturn(List.of("faces.json"));
    openAndFix();

    main.saving().undoLastSave();
    verify(saver, never()).undo();
    agreeTo("Undo the last save?");

    assertThat(main.notice().textProperty().get()).isEqualTo("Put back 1 file.");
  }

  @Test
  void closingWithUnsavedFixesSaysSo() {
    openAndFix();

    main.saving().closeIfAgreed(close);
    verify(close, never()).run();
    agreeTo("1 fixed point is not saved");

    verify(close).run();
  }

  @Test
  void closingSaysWhenSavingWouldNotHelp_andLeadsToTheReasons() throws IOException {
    var refused = new SaveReport.Refused(0, "0.png", 0, 0, "nose", "It cannot be hidden.");
    when(saver.preview(FIXES))
        .thenReturn(new SaveReport(Map.of(), List.of(), List.of(refused), List.of()));
    openAndFix();

    main.saving().closeIfAgreed(close);
    var save = ArgumentCaptor.forClass(Runnable.class);
    verify(dialogs)
        .askToSave(
            eq("1 fixed point cannot be saved"), any(), eq("Close anyway"), save.capture(), any());
    save.getValue().run();

    assertThat(main.saving().reportProperty().get().refused()).containsExactly(refused);
    verify(close, never()).run();
  }

  @Test
  void openingAnotherDatasetWithUnsavedFixesSaysSo_butNotTheSameOneAgain() throws Exception {
    var hands = Path.of("hands.json");
    when(storage.openDataset(eq(FILE), any())).thenReturn(InARoom.FACES);
    when(storage.openDataset(eq(hands), any())).thenReturn(FakeDataset.of("hands", 3));
    openAndFix();

    main.dataset().open(FILE);
    main.dataset().open(hands);
    assertThat(room().stage().positionProperty().get()).isEqualTo("1 / 20");
    agreeTo("1 fixed point is not saved");

    assertThat(room().stage().positionProperty().get()).isEqualTo("1 / 3");
  }

  @Test
  void closingWithEverythingSavedAsksNothing() throws IOException {
    when(saver.preview(FIXES))
        .thenReturn(new SaveReport(Map.of(), List.of(), List.of(), List.of()));
    openAndFix();

    main.saving().closeIfAgreed(close);

    verify(close).run();
  }

  @Test
  void closingWithTheLineDownNeverHangs() {
    openAndFix();
    main.workspaceProperty().get().rooms().open("elsewhere");
    ana.dropLine();

    main.saving().closeIfAgreed(close);
    ui.advanceBy(Duration.ofSeconds(10));
    agreeTo("Some fixes may not be saved");

    verify(close).run();
  }

  @Test
  void aProjectIsNamedWithItsFolder_sinceAllHaveAConfigYaml() {
    main.dataset().opened(FILE, InARoom.FACES);
    assertThat(main.dataset().nameProperty().get()).isEqualTo("faces.json");

    main.dataset().opened(Path.of("work", "mice", "config.yaml"), InARoom.FACES);
    assertThat(Path.of(main.dataset().nameProperty().get()))
        .isEqualTo(Path.of("mice", "config.yaml"));
  }

  @Test
  void onAnotherDatasetsPin_theTitleGoes_andPresentingAgainResumes() {
    main.dataset().opened(Path.of("hands.json"), FakeDataset.of("hands", 9));
    bo.publish("lobby", Draft.of("off").withPin(Pin.at(FrameId.of("hands", 2), InARoom.NOSE)))
        .join();
    main.dataset().opened(FILE, InARoom.FACES);
    room().playback().goTo(13);
    assertThat(main.titleProperty().get()).isEqualTo("faces.json – Footlight");

    room().pins().next();
    room().playback().takeStage();
    assertThat(main.titleProperty().get()).isEqualTo("Footlight");

    main.presentStill();
    assertThat(room().stage().positionProperty().get()).isEqualTo("14 / 20");
    assertThat(main.titleProperty().get()).isEqualTo("faces.json – Footlight");
  }

  @Test
  void aDatasetOpensStill_whereOneWas_evenMovedOrWithMoreImages() {
    main.dataset().opened(FILE, InARoom.FACES);
    room().playback().goTo(13);

    startTheApp();
    main.dataset().opened(Path.of("moved.json"), InARoom.FACES);
    ui.advanceBy(Duration.ofSeconds(5));
    assertThat(room().stage().positionProperty().get()).isEqualTo("14 / 20");

    main.dataset().opened(FILE, FakeDataset.of("grown", 30));
    assertThat(room().stage().positionProperty().get()).isEqualTo("14 / 30");
    main.dataset().opened(FILE, FakeDataset.of("shrunk", 5));
    assertThat(room().stage().positionProperty().get()).isEqualTo("1 / 5");
  }
}
