package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Step;
import dev.footlight.model.Suspect;
import dev.footlight.testing.FakeDataset;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuspectsViewModelTest extends InAReview {
  private static final Point BELONGS = new Point(50, 40);
  private static final Suspect MOVED = suspect(7, 9, Suspect.Kind.MOVED, fault(0, BELONGS));
  private static final Suspect SWAPPED =
      suspect(2, 5, Suspect.Kind.SWAPPED, fault(1, RIGHT), fault(2, LEFT));
  private static final Suspect ODD = suspect(12, 1, Suspect.Kind.ODD, fault(1, null));
  private static final Suspect SLIGHT = suspect(4, -1, Suspect.Kind.MOVED, fault(2, BELONGS));

  private static Suspect suspect(
      int index, double score, Suspect.Kind kind, Suspect.Fault... faults) {
    return new Suspect(
        index, index + ".png", 0, score, kind, "It looks " + kind + ".", List.of(faults));
  }

  private static Suspect.Fault fault(int point, Point shouldBe) {
    return new Suspect.Fault(point, Optional.ofNullable(shouldBe));
  }

  private SuspectsViewModel suspects() {
    return room.suspects();
  }

  private void boPresentsWith(Suspect... found) {
    bo.setSuspects("faces", List.of(found));
    boPresents(FACES);
  }

  @Test
  void theListWaitsForTheCheck_thenHasTheLikelyOnesAndTheNotes() {
    bo.keepChecking("faces");
    boPresents(FACES);
    pass(30);
    assertThat(suspects().summaryProperty().get()).isEqualTo("Checking the labels…");

    bo.setSuspects("faces", List.of(MOVED, SWAPPED, SLIGHT), "Too few hands.");
    pass(2);

    assertThat(suspects().listed()).containsExactly(MOVED, SWAPPED);
    assertThat(suspects().summaryProperty().get()).isEqualTo("2 suspects");
    assertThat(suspects().notesProperty().get()).containsExactly("Too few hands.");
    assertThat(suspects().framesProperty().get().stream()).containsExactly(2, 7);
  }

  @Test
  void aRefusalIsExplained_untilAPresenterComes_andALiveStreamHasNoSuspects() {
    bo.show("lobby", FACES.frame(0)).join();
    assertThat(suspects().summaryProperty().get()).isEqualTo("The labels were not checked");
    assertThat(suspects().notesProperty().get()).hasSize(1);
    bo.leaveStage("lobby").join();

    boPresentsWith(MOVED);
    assertThat(suspects().listed()).containsExactly(MOVED);
    boStreams(1);

    assertThat(suspects().listed()).isEmpty();
    assertThat(suspects().summaryProperty().get()).isEmpty();
  }

  @Test
  void aLongListIsReadWhole() {
    bo.setSuspects(
        "faces",
        IntStream.range(0, 2500).mapToObj(i -> suspect(i, 5000 - i, Suspect.Kind.ODD)).toList());
    boPresents(FakeDataset.of("faces", 2500));

    assertThat(suspects().summaryProperty().get()).isEqualTo("2,500 suspects");
  }

  @Test
  void choosingOne_zoomsToItsShape_untilAnotherFrameComes() {
    boPresentsWith(suspect(49, 1, Suspect.Kind.ODD), MOVED);
    var whole = room.viewport().placementProperty().get();

    suspects().next();
    assertThat(shownIndex()).isEqualTo(7);
    assertThat(view(new Point(50, 53.5))).isEqualTo(new Point(312, 312));
    assertThat(room.viewport().placementProperty().get().scale()).isGreaterThan(whole.scale());
    room.playback().step(1);

    assertThat(room.viewport().placementProperty().get()).isEqualTo(whole);
    assertThat(suspects().currentProperty().get()).isNull();
  }

  @Test
  void nextAndPrevious_goRoundTheList() {
    boPresentsWith(MOVED, SWAPPED, ODD, SLIGHT);
    var seen = new ArrayList<Integer>();

    for (Runnable key :
        List.<Runnable>of(
            suspects()::previous, suspects()::next, suspects()::next, suspects()::previous)) {
      key.run();
      seen.add(shownIndex());
    }

    assertThat(seen).containsExactly(12, 7, 2, 7);
  }

  @Test
  void theFiltersWidenAndNarrow_andCountTheirChoices() {
    boPresentsWith(MOVED, SWAPPED, ODD, SLIGHT);
    var filter = suspects().filter();

    filter.possibleProperty().set(true);
    filter.pointProperty().set(2);
    assertThat(suspects().listed()).containsExactly(SWAPPED, SLIGHT);
    assertThat(filter.kindsProperty().get())
        .isEqualTo(Map.of(Suspect.Kind.MOVED, 1, Suspect.Kind.SWAPPED, 1));
    filter.kindProperty().set(Suspect.Kind.MOVED);

    assertThat(suspects().listed()).containsExactly(SLIGHT);
    assertThat(suspects().nameOfPoint(2)).isEqualTo("right");
  }

  @Test
  void oneKeyEach_acceptsOrDismisses_andTheyLeaveEveryonesList() {
    boPresentsWith(MOVED, SWAPPED, ODD, SLIGHT);

    suspects().next();
    suspects().accept();
    suspects().accept();
    suspects().accept();
    assertThat(notice()).startsWith("No fix is suggested");
    suspects().dismiss();

    assertThat(steps())
        .flatExtracting(Step::moves)
        .containsExactly(
            Move.of(0, 0, new Point(50, 27), BELONGS),
            Move.of(0, 1, LEFT, RIGHT),
            Move.of(0, 2, RIGHT, LEFT));
    assertThat(bosRoom.suspects().listed()).isEmpty();
    assertThat(notice()).isEqualTo("No likely suspects, and 1 possible");
    suspects().filter().settledProperty().set(true);
    assertThat(suspects().listed()).containsExactly(MOVED, SWAPPED, ODD);
  }

  @Test
  void withNoLikelyOneLeft_onlyAskingForTheNextWidensTheList() {
    boPresentsWith(MOVED, SLIGHT);
    suspects().next();
    assertThat(suspects().spotProperty().get()).isEqualTo(new Point(50, 27));

    suspects().accept();
    assertThat(suspects().listed()).isEmpty();
    assertThat(suspects().spotProperty().get()).isNull();
    suspects().next();

    assertThat(suspects().currentProperty().get()).isEqualTo(SLIGHT);
  }

  @Test
  void theKeyboardTakesThePointAtFaultFirst() {
    boPresentsWith(ODD);
    suspects().next();

    room.point().step(1);
    assertThat(room.point().chosenProperty().get().point()).isEqualTo(1);
    room.point().step(1);

    assertThat(room.point().chosenProperty().get().point()).isEqualTo(2);
  }

  @Test
  void undoBringsOneBack_andTheWayGoesOnFromIt() {
    boPresentsWith(MOVED, SWAPPED, ODD);
    suspects().next();
    suspects().accept();

    room.tools().undo();
    assertThat(suspects().currentProperty().get()).isEqualTo(MOVED);
    assertThat(bosRoom.suspects().listed()).hasSize(3);
    suspects().next();

    assertThat(suspects().currentProperty().get()).isEqualTo(SWAPPED);
  }

  @Test
  void oneThatIsNotYetOnShowIsNeverAccepted() {
    boPresentsWith(MOVED, SWAPPED);
    suspects().next();
    ana.dropLine();

    suspects().accept();
    suspects().accept();
    assertThat(suspects().listed()).containsExactly(SWAPPED);
    ana.restoreLine();

    assertThat(steps()).hasSize(1);
  }

  @Test
  void oneThatDoesNotFitItsFrameMakesNoFix() {
    boPresentsWith(suspect(1, 3, Suspect.Kind.MOVED, fault(99, BELONGS)));

    suspects().next();
    suspects().accept();

    assertThat(steps()).isEmpty();
  }
}
