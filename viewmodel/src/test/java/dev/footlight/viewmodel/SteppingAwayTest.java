package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.Dataset;
import dev.footlight.model.Presenter;
import dev.footlight.testing.FakeDataset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The play controls, for a member who is not where the room is. */
class SteppingAwayTest extends InAReview {
  private Presenter anaPresents(Dataset dataset) {
    var presenter = DatasetPresenter.of(ana, "lobby", dataset, ui.executor(), ui);
    room.playback().use(presenter, dataset.source());
    presenter.seek(0);
    return presenter;
  }

  private boolean offersPause() {
    return room.playback().playingProperty().get();
  }

  private String bosPosition() {
    return bosRoom.stage().positionProperty().get();
  }

  /** Ana is sent the first frame and the last, and none between. */
  private void boStreamsTooFast(int frames) {
    boStreams(1);
    ana.dropLine();
    boStreams(frames - 1);
    ana.restoreLine();
  }

  @Test
  void aPresenterWhoWentToAPin_isToldWhereTheViewersAre() {
    anaPresents(FACES);
    boPins(7, "off");

    room.pins().next();
    room.playback().step(1);
    assertThat(room.playback().statusProperty().get()).isEqualTo("You left the others on frame 1");

    room.playback().takeStage();
    assertThat(room.playback().statusProperty().get()).isEqualTo("You are presenting");
    assertThat(bosPosition()).isEqualTo("9 / 20");
  }

  @Test
  void aViewerWhoSteppedAway_playsOnFromThere_andPauses() {
    boPresents(FACES);
    room.playback().goTo(7);

    room.playback().playOrPause();
    pass(1);
    assertThat(shownIndex()).isEqualTo(9);
    assertThat(offersPause()).isTrue();
    room.playback().playOrPause();
    pass(1);

    assertThat(shownIndex()).isEqualTo(9);
    assertThat(offersPause()).isFalse();
    assertThat(bosPosition()).isEqualTo("1 / 20");
  }

  @Test
  void playingAlone_endsWithWhateverElseMovesOrHoldsThePicture() {
    var presenter = boPresents(FACES);
    boPins(3, "off");
    List<Runnable> interruptions =
        List.of(
            () -> room.playback().step(1),
            room.stage()::follow,
            room.pins()::next,
            () -> room.point().step(1),
            room.pointer()::pinChosen,
            presenter::close);

    for (Runnable interruption : interruptions) {
      room.pinEditor().cancel();
      room.playback().goTo(7);
      room.playback().playOrPause();
      assertThat(offersPause()).isTrue();
      interruption.run();
      int index = shownIndex();
      pass(5);
      assertThat(shownIndex()).isEqualTo(index);
      assertThat(offersPause()).isFalse();
    }
  }

  @Test
  void aFollower_isOfferedPause_onlyWhileThePictureMoves() {
    var presenter = boPresents(FACES);
    assertThat(offersPause()).isFalse();
    pass(5);
    presenter.seek(4);
    assertThat(offersPause()).isFalse();

    presenter.play();
    pass(1);
    assertThat(offersPause()).isTrue();

    presenter.pause();
    pass(3);
    assertThat(offersPause()).isFalse();
  }

  @Test
  void bringingEveryoneToAnotherDatasetsPin_stopsOnesOwnPlaying() {
    boPresents(FACES);
    boPins(7, "off");
    anaPresents(FakeDataset.of("hands", 9)).play();
    room.pins().next();

    room.playback().takeStage();
    pass(2);

    assertThat(bosPosition()).isEqualTo("8 / 20");
  }

  @Test
  void presentingOnesOwnDataset_stopsLeadingAnothers() {
    boPresents(FACES);
    room.playback().takeStage();
    room.playback().playOrPause();

    anaPresents(FakeDataset.of("hands", 9));
    pass(2);

    assertThat(bosPosition()).isEqualTo("1 / 9");
  }

  @Test
  void steppingBackThroughAFastStream_showsTheFramesThatWereSkipped() {
    boStreamsTooFast(10);
    var shown = new ArrayList<Integer>();

    for (int i = 0; i < 3; i++) {
      room.playback().step(-1);
      shown.add(shownIndex());
    }

    assertThat(shown).containsExactly(8, 7, 6);
  }

  @Test
  void aStreamsFrameThatTheServerHasForgotten_isPassedOver() {
    boStreamsTooFast(100);

    room.playback().goTo(20);
    assertThat(shownIndex()).isZero();
    room.playback().step(1);

    assertThat(shownIndex()).isEqualTo(99);
    assertThat(notice()).isEmpty();
  }

  @Test
  void aStreamsFrame_isFoundByName_alsoFromBeforeOneCame() {
    boStreams(10);
    reopen();

    room.playback().goTo("4.png");
    assertThat(room.stage().positionProperty().get()).isEqualTo("5 · live");
    assertThat(room.stage().firstProperty().get()).isEqualTo(4);

    room.playback().goTo("nothing");
    assertThat(notice()).isEqualTo("No recent frame of that stream has that name.");
  }
}
