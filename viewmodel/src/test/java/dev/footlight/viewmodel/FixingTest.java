package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.spy;

import dev.footlight.model.FrameId;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.RoomService;
import dev.footlight.model.Shape;
import dev.footlight.model.Step;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.testing.FakeDataset;
import dev.footlight.viewmodel.review.ChangesViewModel;
import dev.footlight.viewmodel.review.ToolsViewModel;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixingTest extends InAReview {
  private static final Point BETTER = new Point(55, 30);

  @Test
  void aRoomStartsWithPin_andALiveStreamHasNoOtherTool() {
    boPresents(FACES);
    assertThat(bosRoom.tools().toolProperty().get()).isEqualTo(ToolsViewModel.Tool.PIN);
    assertThat(room.tools().toolProperty().get()).isEqualTo(ToolsViewModel.Tool.FIX);

    boStreams(1);
    room.tools().use(ToolsViewModel.Tool.FIX);
    drag(NOSE, BETTER);

    assertThat(notice()).contains("live stream");
    assertThat(room.pinEditor().openProperty().get()).isTrue();
  }

  @Test
  void aDragIsOneFix_whichEveryoneSeesWithWhoMadeItAndWhereItWas() {
    boPresents(FACES);

    room.pointer().pressed(view(NOSE));
    room.pointer().dragged(view(new Point(70, 70)));
    assertThat(faceIn(room).point(0)).contains(new Point(70, 70));
    assertThat(faceIn(bosRoom).point(0)).contains(NOSE);
    room.pointer().dragged(view(BETTER));
    room.pointer().released();

    assertThat(steps()).flatExtracting(Step::moves).containsExactly(Move.of(0, 0, NOSE, BETTER));
    assertThat(faceIn(bosRoom).point(0)).contains(BETTER);
    assertThat(bosRoom.changes().onFrameProperty().get())
        .containsExactly(
            new ChangesViewModel.Change(
                0, 0, "nose · point 0", Optional.of(NOSE), Optional.of(BETTER), "ana", false));
    assertThat(bosRoom.progress().fixedFramesProperty().get().stream()).containsExactly(0);
  }

  @Test
  void aClickOnlyChooses_andLettingGoInADragDropsIt() {
    boPresents(FACES);

    click(NOSE);
    assertThat(room.point().chosenProperty().get().name()).isEqualTo("nose · point 0");
    room.pointer().pressed(view(NOSE));
    room.pointer().dragged(view(BETTER));
    room.point().letGo();
    room.pointer().dragged(view(LEFT));
    room.pointer().released();

    assertThat(steps()).isEmpty();
    assertThat(faceIn(room).point(0)).contains(NOSE);
  }

  @Test
  void aFrameIsNotTakenFromUnderADrag() {
    var presenter = boPresents(FACES);

    room.pointer().pressed(view(NOSE));
    presenter.seek(5);
    room.pointer().dragged(view(BETTER));
    room.pointer().released();

    assertThat(steps()).extracting(Step::index).containsExactly(0);
    assertThat(shownIndex()).isZero();
  }

  @Test
  void aRunOfNudgesIsOneFix_andIsKeptWhenTheFrameOrTheRoomGoes() {
    boPresents(FACES);

    room.point().step(1);
    IntStream.range(0, 3).forEach(i -> room.point().nudge(1, 0));
    assertThat(faceIn(room).x(0)).isEqualTo(53);
    pass(1);
    room.point().nudge(0, 10);
    room.playback().step(1);
    room.point().step(-1);
    room.point().nudge(-1, 0);
    reopen();

    assertThat(steps())
        .flatExtracting(Step::moves)
        .containsExactly(
            Move.of(0, 0, NOSE, new Point(53, 20)),
            Move.of(0, 0, new Point(53, 20), new Point(53, 30)),
            Move.of(0, 2, RIGHT, new Point(79, 80)));
  }

  @Test
  void aPointIsUnlabelled_andPlacedAgainByAClick() {
    boPresents(FACES);

    click(NOSE);
    room.point().unlabel();
    assertThat(faceIn(bosRoom).isLabelled(0)).isFalse();
    var missing = room.point().unlabelledProperty().get().get(0);
    room.point().choose(missing.shape(), missing.point());
    click(LEFT);

    assertThat(faceIn(bosRoom).point(0)).contains(LEFT);
    assertThat(room.point().unlabelledProperty().get()).isEmpty();
  }

  @Test
  void hiddenGoesWithThePlaceInASwap_andEachUndoRestoresTheShapeExactly() {
    boPresents(FACES);
    var shapes = new ArrayDeque<Shape>();
    Runnable swapWithLeft =
        () -> Stream.<Runnable>of(room.point()::swap, () -> click(LEFT)).forEach(Runnable::run);
    click(NOSE);

    for (var verb : List.of(room.point()::hideOrShow, swapWithLeft, room.point()::exchangeSides)) {
      shapes.push(faceIn(bosRoom));
      verb.run();
    }
    assertThat(IntStream.range(0, 3).mapToObj(i -> faceIn(bosRoom).point(i).get()))
        .containsExactly(LEFT, RIGHT, NOSE);
    assertThat(IntStream.range(0, 3).filter(faceIn(bosRoom)::isHidden)).containsExactly(2);
    shapes.push(faceIn(bosRoom));
    click(NOSE);
    room.point().unlabel();

    for (var before : shapes) {
      room.tools().undo();
      assertThat(faceIn(bosRoom)).isEqualTo(before);
    }
    assertThat(room.tools().canUndoProperty().get()).isFalse();
    assertThat(room.progress().fixedFramesProperty().get().isEmpty()).isTrue();
  }

  @Test
  void undoShowsTheFixesFrame_andOutlastsTheRoomBeingOpenedAgain() {
    boPresents(FACES);
    drag(NOSE, BETTER);
    drag(LEFT, new Point(10, 80));
    room.tools().undo();
    boFixes(3, Move.of(0, 2, RIGHT, BETTER));
    reopen();
    room.playback().goTo(7);

    room.tools().undo();
    assertThat(shownIndex()).isZero();
    assertThat(faceIn(room)).isEqualTo(FACES.shapes(0).get(0));
    room.tools().redo();
    room.tools().redo();

    assertThat(faceIn(room).point(1)).contains(new Point(10, 80));
    assertThat(room.tools().canRedoProperty().get()).isFalse();
  }

  @Test
  void undoKeepsTheZoom_unlessItsPointWouldMoveOutOfSight() {
    boPresents(FACES);
    drag(LEFT, new Point(10, 80));
    drag(NOSE, BETTER);
    var whole = room.viewport().placementProperty().get();
    room.viewport().zoomAt(view(NOSE), 3);
    var zoomed = room.viewport().placementProperty().get();
    assertThat(view(LEFT).x()).isNegative();

    room.tools().undo();
    assertThat(room.viewport().placementProperty().get()).isEqualTo(zoomed);
    room.tools().undo();

    assertThat(room.viewport().placementProperty().get()).isEqualTo(whole);
  }

  @Test
  void undoNeverOverwritesAnotherMembersLaterFix() {
    boPresents(FACES);
    drag(NOSE, BETTER);
    boFixes(0, Move.of(0, 0, BETTER, new Point(60, 60)));

    room.tools().undo();

    assertThat(notice()).startsWith("bo has moved");
    assertThat(faceIn(room).point(0)).contains(new Point(60, 60));
  }

  @Test
  void anUndoThatPassedOverAFix_isStillAnUndoInTheRoomOpenedAgain() {
    boPresents(FACES);
    drag(LEFT, new Point(10, 80));
    drag(NOSE, BETTER);
    boFixes(0, Move.of(0, 0, BETTER, new Point(60, 60)));
    room.tools().undo();
    room.tools().undo();

    reopen();
    room.tools().undo();
    assertThat(faceIn(room).point(1)).contains(LEFT);
    room.tools().redo();

    assertThat(faceIn(room).point(1)).contains(new Point(10, 80));
  }

  @Test
  void withTheLineDown_ownStepsShowAtOnce_andBothSidesCatchUpLater() {
    boPresents(FACES);
    ana.dropLine();

    drag(NOSE, BETTER);
    room.progress().checkAndGoOn();
    boFixes(0, Move.of(0, 1, LEFT, new Point(10, 80)));
    assertThat(faceIn(room).point(0)).contains(BETTER);
    assertThat(room.progress().summaryProperty().get()).isEqualTo("1 of 20 checked");
    assertThat(faceIn(bosRoom).point(0)).contains(NOSE);
    ana.restoreLine();
    room.playback().goTo(0);

    assertThat(steps()).hasSize(3);
    assertThat(faceIn(room)).isEqualTo(faceIn(bosRoom));
    assertThat(faceIn(room).point(0)).contains(BETTER);
    assertThat(faceIn(room).x(1)).isEqualTo(10);
  }

  @Test
  void aFixThatAnEarlierRunLeftInTheOutbox_showsAndCanBeUndone() {
    boPresents(FACES);
    RoomService restarted = spy(ana);
    var left = Step.fix("faces", 0, List.of(Move.of(0, 0, NOSE, BETTER))).madeBy("ana", ui.now());
    doAnswer(call -> tell(call.getArgument(1), left))
        .when(restarted)
        .watchWaitingSteps(any(), any());

    var again = RoomViewModel.open(restarted, "lobby", ui, ui.executor());

    assertThat(faceIn(again).point(0)).contains(BETTER);
    assertThat(again.progress().fixedFramesProperty().get().stream()).containsExactly(0);
    assertThat(again.tools().canUndoProperty().get()).isTrue();
  }

  private Cancellable tell(Consumer<List<Step>> listener, Step waiting) {
    ui.post(() -> listener.accept(List.of(waiting)));
    return () -> {};
  }

  @Test
  void aFixThatIsRefused_goesFromThePicture_andLeavesNothingToUndo() {
    boPresents(FACES);
    ana.refuseNext("No more fixes.");

    drag(NOSE, BETTER);

    assertThat(notice()).isEqualTo("No more fixes.");
    assertThat(faceIn(room).point(0)).contains(NOSE);
    assertThat(room.tools().canUndoProperty().get()).isFalse();
    assertThat(room.progress().fixedFramesProperty().get().isEmpty()).isTrue();
  }

  @Test
  void stepsAndPinsFollowTheirImages_intoADatasetThatHasGrown() {
    var presenter = boPresents(FACES);
    boFixes(0, Move.of(0, 1, LEFT, BETTER));
    bo.mark("lobby", "faces", List.of(1), true).join();
    var frameOfPin = room.pins().frameIndexOf(boPins(2, "off"));
    assertThat(frameOfPin.getValue()).isEqualTo(2);
    presenter.close();
    boPresents(FakeDataset.of("grown", 30));

    bo.carry("lobby", "faces", "grown", List.of(5, 6, 7)).join();

    assertThat(room.progress().fixedFramesProperty().get().stream()).containsExactly(5);
    assertThat(room.progress().checkedFramesProperty().get().stream()).containsExactly(6);
    assertThat(room.pins().pinnedFramesProperty().get().stream()).containsExactly(7);
    assertThat(frameOfPin.getValue()).isEqualTo(7);
    room.pins().next();
    assertThat(room.stage().positionProperty().get()).isEqualTo("8 / 30");
  }

  @Test
  void aStepForAFrameThatTheDatasetLacksCountsForNothing() {
    boPresents(FACES);

    bo.mark("lobby", "faces", List.of(3, Integer.MAX_VALUE), true).join();

    assertThat(room.progress().summaryProperty().get()).isEqualTo("1 of 20 checked");
  }

  @ParameterizedTest
  @CsvSource({"true, 55", "false, 54"})
  void aFileChangedElsewhereIsAConflict_untilSomeoneChooses(boolean takeTheFix, double x) {
    var presenter = boPresents(FACES);
    drag(NOSE, BETTER);
    presenter.close();
    boPresents(FACES.corrected(4));
    room.stage().follow();
    assertThat(faceIn(room).x(0)).isEqualTo(54);
    assertThat(room.changes().conflictProperty().get().fixed()).contains(BETTER);

    (takeTheFix ? (Runnable) room.changes()::takeTheFix : (Runnable) room.changes()::keepTheFiles)
        .run();

    assertThat(bosRoom.changes().conflictProperty().get()).isNull();
    assertThat(faceIn(bosRoom).x(0)).isEqualTo(x);
  }

  @Test
  void checkingAFrameOff_goesToTheNextUnchecked_andRoundToTheFirst() {
    boPresents(FakeDataset.of("faces", 2000));
    bo.mark("lobby", "faces", IntStream.range(1000, 1999).boxed().toList(), true).join();
    room.playback().goTo(999);

    room.progress().checkAndGoOn();
    assertThat(shownIndex()).isEqualTo(1999);
    room.progress().checkAndGoOn();
    assertThat(shownIndex()).isZero();
    room.playback().goTo(1500);
    room.progress().uncheck();

    assertThat(bosRoom.progress().summaryProperty().get()).isEqualTo("1,000 of 2,000 checked");
    assertThat(room.progress().checkedProperty().get()).isFalse();
  }

  @Test
  void aLongReviewIsReadPageByPage() {
    boPresents(FACES);
    IntStream.range(0, 2500)
        .forEach(i -> boFixes(0, Move.of(0, 0, new Point(50 + i, 20), new Point(51 + i, 20))));

    reopen();

    assertThat(faceIn(room).x(0)).isEqualTo(2550);
  }

  @Test
  void aPinOnAFixedFrame_keepsTheFilesVersion_andIsComparedAsItsAuthorSawIt() {
    boPresents(FACES);
    var file = bo.fetch("lobby", FrameId.of("faces", 0)).join();
    drag(NOSE, BETTER);
    pass(1);
    room.tools().use(ToolsViewModel.Tool.PIN);
    drag(BETTER, new Point(60, 40));
    room.pinEditor().submit();
    pass(1);
    var pinned = room.pins().listed().get(0).pin();
    assertThat(pinned.frame()).isEqualTo(FrameId.of(file));
    assertThat(bo.fetch("lobby", pinned.frame()).join().shapes()).isEqualTo(file.shapes());

    room.pins().next();
    assertThat(room.comparison().otherProperty().get()).isNull();
    room.pins().accept();
    assertThat(faceIn(bosRoom).point(0)).contains(new Point(60, 40));
    assertThat(bosRoom.pins().openCountProperty().get()).isZero();
    assertThat(room.comparison().showingAfterProperty().get()).isTrue();

    room.comparison().swap();
    assertThat(faceIn(room).point(0)).contains(BETTER);
    room.tools().use(ToolsViewModel.Tool.FIX);
    drag(LEFT, RIGHT);
    assertThat(notice()).contains("as it was pinned");
    assertThat(steps()).hasSize(2);
  }

  @Test
  void undoingAnAcceptedArrowReopensItsPin_andRedoingResolvesIt() {
    boPresents(FACES);
    room.tools().use(ToolsViewModel.Tool.PIN);
    drag(NOSE, BETTER);
    room.pinEditor().submit();
    pass(1);
    room.pins().next();
    room.pins().accept();
    room.tools().use(ToolsViewModel.Tool.FIX);
    drag(BETTER, new Point(60, 40));
    var open = bosRoom.pins().openCountProperty();

    room.tools().undo();
    assertThat(open.get()).isZero();
    room.tools().undo();
    assertThat(open.get()).isOne();
    room.tools().redo();
    assertThat(open.get()).isZero();
    room.tools().redo();
    assertThat(open.get()).isZero();
  }

  @Test
  void aPinWithNoArrowCannotBeAccepted_andOpenPinsMarkTheirFrames() {
    boPresents(FACES);
    boPins(4, "off");
    bo.resolve("lobby", boPins(6, "off").seq()).join();

    room.pins().next();

    assertThat(room.pins().canAcceptProperty().get()).isFalse();
    assertThat(room.pins().pinnedFramesProperty().get().stream()).containsExactly(4);
  }
}
