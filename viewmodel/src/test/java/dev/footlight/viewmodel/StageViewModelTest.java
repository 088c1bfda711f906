package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.Presenter;
import dev.footlight.testing.FakeDataset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StageViewModelTest extends InARoom {
  private Presenter anaPresents() {
    var presenter = DatasetPresenter.of(ana, "lobby", FACES, ui.executor(), ui);
    room.playback().use(presenter, "faces");
    presenter.seek(0);
    return presenter;
  }

  @Test
  void aViewer_followsStepsAwayAndComesBack() {
    boPresents(FACES).play();
    pass(1);
    assertThat(room.stage().positionProperty().get()).isEqualTo("3 / 20");

    room.playback().step(-1);
    pass(2);
    assertThat(shownIndex()).isOne();

    room.stage().follow();
    assertThat(shownIndex()).isEqualTo(6);
  }

  @Test
  void scrubbingOnASlowLine_skipsToTheNewestWish() {
    boPresents(FACES);
    var shown = new ArrayList<Integer>();
    room.stage().frameProperty().addListener((property, before, now) -> shown.add(now.index()));
    ana.delayAnswers(Duration.ofSeconds(1));

    IntStream.rangeClosed(1, 30).forEach(room.playback()::goTo);
    pass(5);

    assertThat(shown).containsExactly(1, 19);
  }

  @Test
  void goingToAFrame_takesItsNumberOrItsName() {
    boPresents(FACES);

    room.playback().goTo("5");
    assertThat(shownIndex()).isEqualTo(4);
    room.playback().goTo("12.png");
    assertThat(shownIndex()).isEqualTo(12);
    room.playback().goTo("nothing");
    assertThat(notice()).contains("No frame has that name");
  }

  @Test
  void aLiveStream_pausesAndScrubsThroughABoundedPast() {
    boStreams(5);
    room.playback().playOrPause();
    boStreams(5);
    assertThat(shownIndex()).isEqualTo(4);

    room.playback().goTo(2);
    assertThat(shownIndex()).isEqualTo(2);

    room.playback().playOrPause();
    boStreams(2000);
    assertThat(room.stage().firstProperty().get()).isPositive();
    assertThat(room.stage().positionProperty().get()).isEqualTo("2010 · live");
  }

  @Test
  void thePresenter_playsAtItsSpeedPausesAndSteps() {
    anaPresents();
    room.playback().speedProperty().set(5);

    room.playback().playOrPause();
    pass(1);
    room.playback().step(1);
    pass(1);

    assertThat(shownIndex()).isEqualTo(6);
    assertThat(room.playback().playingProperty().get()).isFalse();
    assertThat(room.playback().statusProperty().get()).isEqualTo("You are presenting");
  }

  @Test
  void losingTheStage_pausesAndSaysWhoHasIt_andWhenTheyHaveGone() {
    var presenter = anaPresents();
    presenter.play();

    var his = boPresents(FakeDataset.of("hands", 3));
    pass(2);

    assertThat(presenter.isPlaying()).isFalse();
    assertThat(room.playback().statusProperty().get()).isEqualTo("bo is presenting");
    his.close();
    assertThat(room.playback().statusProperty().get()).isEqualTo("The presenter has gone");
  }

  @Test
  void aViewer_takesTheStage_andLeadsThroughAnothersDataset() {
    boPresents(FACES);
    var his = RoomViewModel.open(bo, "lobby", ui, ui.executor());
    room.playback().goTo(7);

    room.playback().takeStage();
    room.playback().playOrPause();
    pass(1);

    assertThat(his.stage().frameProperty().get().index()).isEqualTo(9);
    assertThat(his.playback().statusProperty().get()).isEqualTo("ana is presenting");
  }

  @Test
  void leadingAnothersDataset_pausesWithANotice_onceItsOwnerHasGone() {
    var presenter = boPresents(FACES);
    room.playback().takeStage();
    room.playback().playOrPause();
    pass(1);
    assertThat(room.playback().playingProperty().get()).isTrue();

    presenter.close();
    pass(2);

    assertThat(room.playback().playingProperty().get()).isFalse();
    assertThat(room.notice().failureProperty().get()).isTrue();
    assertThat(shownIndex()).isEqualTo(2);
  }

  @Test
  void viewport_zoomsAboutThePointerDownToSinglePixels_andFitsAgain() {
    boPresents(FACES);
    var fitted = room.viewport().placementProperty().get();
    var pointer = room.viewport().toView(NOSE);

    room.viewport().zoomAt(pointer, 1000);

    assertThat(room.viewport().placementProperty().get().scale()).isEqualTo(64);
    assertThat(room.viewport().toImage(pointer).distanceTo(NOSE)).isLessThan(1e-9);
    room.viewport().fit();
    assertThat(room.viewport().placementProperty().get())
        .isEqualTo(fitted)
        .isEqualTo(new ViewportViewModel.Placement(12, 12, 6));
  }

  @Test
  void filmstrip_onAHugeDataset_holdsOnlyWhatFits_andMarksPins() {
    var presenter = boPresents(FakeDataset.of("faces", 100_000));
    room.filmstrip().resize(5);
    boPins(50_001, "off");

    presenter.seek(50_000);

    assertThat(room.filmstrip().tilesProperty().get())
        .hasSize(5)
        .extracting(
            FilmstripViewModel.Tile::name,
            FilmstripViewModel.Tile::current,
            FilmstripViewModel.Tile::openPins)
        .contains(tuple("50000.png", true, 0), tuple("50001.png", false, 1));
  }
}
