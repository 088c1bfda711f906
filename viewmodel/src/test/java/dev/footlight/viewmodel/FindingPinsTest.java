package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Draft;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Pin;
import dev.footlight.testing.FakeDataset;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Filters, search and links, in a room with pins on two datasets. */
class FindingPinsTest extends InARoom {
  private long old;

  @BeforeEach
  void pinTwoDatasets() {
    boPresents(FakeDataset.of("demo", 5));
    old = bo.publish("lobby", pin("old", "demo", 0)).join().seq();
    boPresents(FACES);
    bo.publish("lobby", pin("too high", "faces", 0)).join();
    ana.publish("lobby", pin("swapped", "faces", 1)).join();
  }

  private static Draft pin(String text, String source, int point) {
    return Draft.of(text)
        .withPin(Pin.at(FrameId.of(source, 2), NOSE).withShape(0).withPoint(point));
  }

  private List<String> listed() {
    return room.pins().listed().stream().map(thread -> thread.message().text()).toList();
  }

  private List<String> search(String query) {
    room.search().queryProperty().set(query);
    pass(1);
    return room.search().hits().stream().map(Message::text).toList();
  }

  @Test
  void theListAndItsCount_keepToTheDatasetOnShow() {
    assertThat(listed()).hasSize(3);

    room.pins().narrowing().onlyOnShowProperty().set(true);
    assertThat(listed()).containsExactly("too high", "swapped");
    assertThat(room.pins().openCountProperty().get()).isEqualTo(2);

    room.pins().choose(old);
    assertThat(listed()).containsExactly("old");
  }

  @Test
  void anAuthorAndAPoint_narrowTheList() {
    var narrowing = room.pins().narrowing();
    assertThat(narrowing.authors()).containsExactly("ana", "bo");
    assertThat(narrowing.points()).containsExactly("nose · point 0", "left · point 1");

    narrowing.authorProperty().set("ana");
    assertThat(listed()).containsExactly("swapped");
    narrowing.pointProperty().set("nose · point 0");
    assertThat(listed()).isEmpty();
    narrowing.authorProperty().set("");
    assertThat(listed()).containsExactly("old", "too high");
  }

  @Test
  void search_findsAPinByItsPointsName_once() {
    boSays("a nose is hard");

    assertThat(search("NOSE")).containsExactly("a nose is hard", "too high", "old");
    assertThat(search("high nose")).containsExactly("too high");
    assertThat(search("point 1")).containsExactly("swapped");
    assertThat(search("swapped")).containsExactly("swapped");
    assertThat(room.search().placeOf(room.search().hits().get(0))).endsWith("left · point 1");
    assertThat(search("?")).isEmpty();
  }

  @Test
  void aLinksPin_opensOnceThePinsAreRead_orIsSaidToBeGone() {
    ana.delayAnswers(Duration.ofSeconds(1));
    reopen();

    room.pins().chooseOnceRead(old);
    pass(5);
    assertThat(room.pins().chosenProperty().get().message().text()).isEqualTo("old");
    assertThat(room.stage().frameProperty().get().source()).isEqualTo("demo");

    room.pins().chooseOnceRead(99);
    assertThat(notice()).isEqualTo("This room has no pin #99. It may have been deleted.");
  }

  @Test
  void onesOwnPin_canBeDeletedFromTheList() {
    assertThat(room.pins().listed())
        .extracting(room.pins()::canDelete)
        .containsExactly(false, false, true);

    room.pins().delete(room.pins().listed().get(2));

    assertThat(listed()).containsExactly("old", "too high");
  }
}
