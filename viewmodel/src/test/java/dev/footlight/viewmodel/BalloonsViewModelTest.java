package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Box;
import dev.footlight.model.Draft;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BalloonsViewModelTest extends InARoom {
  private List<String> balloons() {
    return room.balloons().balloons().stream()
        .map(balloon -> balloon.from() + ": " + balloon.text())
        .toList();
  }

  @Test
  void aMessage_popsUpFadesAndGoes() {
    boSays("hi");
    var balloon = room.balloons().balloons().get(0);
    assertThat(balloons()).containsExactly("bo: hi");

    ui.advanceBy(Duration.ofMillis(4200));
    assertThat(balloon.fadingProperty().get()).isTrue();
    pass(1);

    assertThat(balloons()).isEmpty();
  }

  @Test
  void aFlood_leavesOnlyTheNewestFew() {
    boSaysMany(300);
    assertThat(balloons()).hasSize(4);

    pass(1);

    assertThat(balloons()).containsExactly("bo: m297", "bo: m298", "bo: m299", "bo: m300");
  }

  @Test
  void historyMissedAndDeletedMessages_getNone() {
    boSays("history");
    reopen();
    ana.dropLine();
    boSays("missed");
    ana.restoreLine();
    bo.delete("lobby", boSays("deleted").seq()).join();

    assertThat(balloons()).isEmpty();
  }

  @Test
  void aPinsBalloon_isAtItsSpotOnlyOnItsFrame() {
    var presenter = boPresents(FACES);
    boPins(0, "off");
    var balloon = room.balloons().balloons().get(0);
    assertThat(room.balloons().spot(balloon)).contains(room.viewport().toView(NOSE));

    presenter.seek(1);

    assertThat(room.balloons().spot(balloon)).isEmpty();
  }

  @Test
  void whateverTheirSizesAndSpots_noneCoversAnother() {
    var random = new Random(1);
    boPresents(FACES);
    for (int i = 0; i < 100; i++) {
      var pin = Pin.at(FrameId.of("faces", 0), new Point(random.nextInt(100), random.nextInt(100)));
      bo.publish("lobby", random.nextBoolean() ? Draft.of("x") : Draft.of("x").withPin(pin)).join();
      pass(1);

      var boxes =
          room
              .balloons()
              .layOut(balloon -> new Box(0, 0, 60 + random.nextInt(240), 40 + random.nextInt(90)))
              .values()
              .stream()
              .map(box -> new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()))
              .toList();

      assertThat(boxes)
          .isNotEmpty()
          .allMatch(
              box ->
                  new java.awt.geom.Rectangle2D.Double(0, 0, 624, 624).contains(box)
                      && boxes.stream().filter(box::intersects).count() == 1);
    }
  }
}
