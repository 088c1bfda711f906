package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.ClientTest;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.Review;
import dev.footlight.model.SuspectPage;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.testing.FakeDataset;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Our client passes over what it does not know. A proxy puts new words in the server's mouth. */
class NewerServerTest extends ClientTest {
  private FaultyProxy line;
  private Client ana;
  private Peer bo;

  @BeforeEach
  void join() throws IOException {
    var server = startServer();
    line = closer.add(new FaultyProxy(server.inviteLink()));
    var builder = RoomClient.builder(line.invite()).name("ana");
    ana =
        closer.add(
            new Client(
                builder.findSuspects((dataset, progress) -> new SuspectPage(List.of(), false))));
    bo = peer(server.inviteLink(), "bo");
    // A client that hung up could not come back unseen.
    line.refuses = true;
  }

  @AfterEach
  void theLineIsStillUp() {
    ana.say("still here");
  }

  @Test
  void aKindOfMessageAndAnEvent() {
    line.rewords.put("resolve", "applaud");
    line.rewords.put("typing", "waving");
    var heard = ana.follow("lobby", Interest.live());

    bo.call("Publish", "lobby", "pin", Samples.pin(bo.call("Show", "lobby", Samples.frame(1))));
    bo.call("Resolve", "lobby", 1);
    bo.call("Typing", "lobby");
    bo.call("Publish", "lobby", "after");

    Wait.untilAsserted(() -> assertThat(heard.texts()).containsExactly("pin", "after"));
    assertThat(heard.typing).isEmpty();
    assertThat(Wait.get(ana.rooms.history("lobby", Range.newest(9))).messages())
        .extracting(Message::seq)
        .containsExactly(1L, 3L);
  }

  @Test
  void aKindOfStep() {
    line.rewords.put("dismissed", "predicted");
    var heard = ana.follow("lobby", Interest.live().withSteps());

    bo.call("Dismiss", "lobby", "set", 0, 0);
    bo.call("Mark", "lobby", "set", List.of(0));

    Wait.until(() -> heard.steps().size() == 2);
    var review = new Review("set");
    review.add(heard.steps());
    assertThat(review.isDismissed(0, 0)).isFalse();
    assertThat(review.isChecked(0)).isTrue();
    assertThat(ana.steps("set")).isEqualTo(heard.steps());
  }

  @Test
  void aRequest() {
    line.rewords.put("suspects", "outlines");
    ana.rooms.share("lobby", FakeDataset.of("set", 5));
    Wait.get(ana.rooms.takeStage("lobby"));

    assertThat(bo.refusal("Suspects", "lobby", "set")).contains("does not know that request");
    assertThat(bo.call("Fetch", "lobby", "set", 4).text("name")).isEqualTo("4.png");
  }
}
