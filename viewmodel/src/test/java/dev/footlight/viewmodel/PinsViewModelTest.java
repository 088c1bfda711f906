package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Message;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PinsViewModelTest extends InARoom {
  private Point view(Point pixel) {
    return room.viewport().toView(pixel);
  }

  private void click(Point pixel) {
    room.pointer().pressed(view(pixel));
    room.pointer().released();
  }

  private PinThread submit(String text) {
    room.pinEditor().textProperty().set(text);
    room.pinEditor().submit();
    return room.pins().listed().get(room.pins().listed().size() - 1);
  }

  @Test
  void hoveringAPoint_givesItsNameIndexAndCoordinates() {
    boPresents(FACES);

    room.pointer().moved(view(new Point(50.5, 21)));

    assertThat(room.pointer().descriptionProperty().get()).isEqualTo("nose · point 0 · (50, 20)");
  }

  @Test
  void draggingAPoint_pinsItWithWhereItShouldBe() {
    boPresents(FACES);

    room.pointer().pressed(view(NOSE));
    room.pointer().dragged(view(new Point(55, 30)));
    room.pointer().released();
    var thread = submit("too high");

    assertThat(thread.pin().shouldBe()).contains(new Point(55, 30));
    assertThat(PinsViewModel.place(thread)).isEqualTo("0.png · nose · point 0");
  }

  @Test
  void theEditor_goesToTheNearestCornerThatHidesNoPoint() {
    boPresents(FACES);

    click(new Point(80, 80));
    assertThat(room.pinEditor().placeForCard(290, 130)).isEqualTo(new Point(326, 8));
    click(new Point(85, 5));
    assertThat(room.pinEditor().placeForCard(290, 130)).isEqualTo(new Point(8, 8));
  }

  @Test
  void draggingElsewhere_pansAndPinsNothing() {
    boPresents(FACES);

    room.pointer().pressed(new Point(20, 20));
    room.pointer().dragged(new Point(50, 20));
    room.pointer().released();

    assertThat(room.viewport().placementProperty().get().x()).isEqualTo(42);
    assertThat(room.pinEditor().openProperty().get()).isFalse();
  }

  @Test
  void theKeyboardAlone_pinsAPointAndNudgesIt() {
    boPresents(FACES);

    room.pointer().stepPoint(-1);
    room.pointer().pinChosen();
    room.pinEditor().nudge(1, 0);

    assertThat(submit("").pin().shouldBe()).contains(new Point(81, 80));
  }

  @Test
  void aLiveFrame_holdsStillAndIsPinned_afterAMinuteOfTyping() {
    boStreams(1);
    click(new Point(5, 5));
    boStreams(1800);
    pass(60);
    assertThat(shownIndex()).isZero();

    var thread = submit("here");

    assertThat(shownIndex()).isEqualTo(1800);
    assertThat(thread.pin().spot()).isEqualTo(new Point(5, 5));
    assertThat(bo.fetch("lobby", thread.pin().frame()).join().name()).isEqualTo("0.png");
  }

  @Test
  void typedText_isNotLostByMovingOn() {
    boPresents(FACES);
    click(NOSE);
    room.pinEditor().textProperty().set("half a thou");

    room.playback().step(1);

    assertThat(shownIndex()).isZero();
    assertThat(notice()).contains("cancel it first");
  }

  @Test
  void presenterGone_choosingAPin_showsItsFrameZoomedToTheSpot() {
    var presenter = boPresents(FACES);
    boPins(7, "off");
    presenter.close();
    reopen();

    room.pins().next();

    assertThat(shownIndex()).isEqualTo(7);
    assertThat(view(NOSE)).isEqualTo(new Point(312, 312));
    assertThat(room.pins().onFrameProperty().get()).hasSize(1);
  }

  @Test
  void replyingResolvingAndReopening_moveAPinBetweenTheFilters() {
    boPresents(FACES);
    Stream.of(1, 2).forEach(index -> boPins(index, "pin " + index));
    room.pins().previous();
    room.pins().replyProperty().set("mended");

    room.pins().sendReply();
    room.pins().resolveOrReopen().execute();

    assertThat(room.pins().openCountProperty().get()).isOne();
    room.pins().filterProperty().set(PinsViewModel.Filter.RESOLVED);
    assertThat(room.pins().listed())
        .flatExtracting(PinThread::replies)
        .extracting(Message::text)
        .containsExactly("mended");
    room.pins().resolveOrReopen().execute();
    assertThat(room.pins().listed()).isEmpty();
  }

  @Test
  void aDeletedPin_leavesTheList() {
    boPresents(FACES);

    bo.delete("lobby", boPins(1, "off").seq()).join();

    assertThat(room.pins().listed()).isEmpty();
  }

  @Test
  void pointsCorrectedSince_canBeComparedBeforeAndAfter() {
    var presenter = boPresents(FACES);
    boPins(0, "off");
    room.pins().next();
    assertThat(room.comparison().otherProperty().get()).isNull();
    presenter.close();
    boPresents(FACES.corrected(4));

    room.pins().next();
    assertThat(room.stage().frameProperty().get().shapes().get(0).x(0)).isEqualTo(50);
    room.comparison().swap();

    assertThat(room.stage().frameProperty().get().shapes().get(0).x(0)).isEqualTo(54);
    assertThat(room.comparison().showingAfterProperty().get()).isTrue();
  }
}
