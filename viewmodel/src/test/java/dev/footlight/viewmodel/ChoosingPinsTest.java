package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.testing.FakeDataset;
import dev.footlight.viewmodel.review.ToolsViewModel.Tool;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which pin the keys and the pointer act on. */
class ChoosingPinsTest extends InAReview {
  private long chosen() {
    PinThread thread = room.pins().chosenProperty().get();
    return thread == null ? 0 : thread.message().seq();
  }

  private void clickBesideTheNose(double right, double down) {
    room.pointer().pressed(new Point(view(NOSE).x() + right, view(NOSE).y() + down));
    room.pointer().released();
  }

  private void pinTheLeftPoint() {
    room.tools().use(Tool.PIN);
    click(LEFT);
    room.pinEditor().submit();
  }

  @Test
  void anotherDatasetOnShow_letsGoOfThePin_whichCanBeChosenFromThere() {
    boPresents(FACES);
    long seq = boPins(3, "old").seq();
    room.pins().next();

    boPresents(FakeDataset.of("hands", 3));
    room.stage().follow();
    assertThat(room.pins().resolveOrReopen().isExecutable()).isFalse();

    room.pins().choose(seq);
    assertThat(chosen()).isEqualTo(seq);
    assertThat(shownIndex()).isEqualTo(3);
  }

  @Test
  void afterMakingAPin_theOneChosenBeforeIsNotResolved() {
    boPresents(FACES);
    boPins(3, "old");
    room.pins().next();
    room.playback().goTo(8);
    room.viewport().fit();

    pinTheLeftPoint();
    room.pins().resolveOrReopen().execute();

    assertThat(room.pins().openCountProperty().get()).isEqualTo(2);
  }

  @Test
  void aHalfWrittenReply_staysWithItsPin() {
    boPresents(FACES);
    boPins(1, "one");
    boPins(2, "two");
    room.pins().next();
    room.pins().replyProperty().set("about one");

    room.pins().next();
    assertThat(room.pins().replyProperty().get()).isEmpty();

    room.pins().previous();
    assertThat(room.pins().replyProperty().get()).isEqualTo("about one");
  }

  @ParameterizedTest
  @CsvSource({"PIN,0,0", "PIN,-9,0", "PIN,0,-12", "PIN,22,13", "FIX,-9,0", "FIX,22,13"})
  void aClickOnAPinsRingOrNumber_opensItsThread(Tool tool, double right, double down) {
    boPresents(FACES);
    long seq = boPins(0, "off").seq();
    room.tools().use(tool);
    var placement = room.viewport().placementProperty().get();

    clickBesideTheNose(right, down);

    assertThat(chosen()).isEqualTo(seq);
    assertThat(room.pinEditor().pinProperty().get()).isNull();
    assertThat(room.point().chosenProperty().get()).isNull();
    assertThat(room.viewport().placementProperty().get()).isEqualTo(placement);
  }

  @Test
  void pinsOnOneSpot_openInTurn() {
    boPresents(FACES);
    long first = boPins(0, "one").seq();
    long second = boPins(0, "two").seq();

    for (long expected : List.of(first, second, first)) {
      clickBesideTheNose(-9, 0);
      assertThat(chosen()).isEqualTo(expected);
    }
  }

  @Test
  void aPinnedPoint_canStillBeTakenDraggedAndPinnedAgain() {
    boPresents(FACES);
    boPins(0, "off");

    click(NOSE);
    assertThat(room.point().chosenProperty().get()).isNotNull();
    room.tools().use(Tool.PIN);
    drag(NOSE, new Point(60, 30));
    assertThat(room.pinEditor().pinProperty().get().shouldBe()).contains(new Point(60, 30));
    room.pinEditor().cancel();
    room.tools().use(Tool.FIX);
    drag(NOSE, new Point(60, 30));

    assertThat(faceIn(room).point(0)).contains(new Point(60, 30));
    assertThat(chosen()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0,point 0", "00,point 0", "Point_0,point 0", "1,1 · point 0", "p0x,p0x · point 0"})
  void aNameThatOnlyRepeatsThePointsNumber_isLeftOut(String name, String label) {
    var shape = Shape.builder().point(50, 20).names(List.of(name)).build();
    FrameId id =
        bo.show(
                "lobby",
                Frame.builder().name("a.png").size(100, 100).shapes(List.of(shape)).build())
            .join();
    bo.publish("lobby", Draft.of("off").withPin(Pin.at(id, NOSE).withShape(0).withPoint(0))).join();

    room.pointer().moved(view(NOSE));

    assertThat(room.pointer().descriptionProperty().get()).isEqualTo(label + " · (50, 20)");
    assertThat(PinsViewModel.place(room.pins().listed().get(0))).isEqualTo("a.png · " + label);
  }
}
