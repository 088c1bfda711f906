package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.ClientTest;
import dev.footlight.model.SuspectPage;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.Progress;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Peer;
import dev.footlight.testing.FakeDataset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The presenter's search for suspects. */
class CheckTest extends ClientTest {
  private Peer bo;

  private Cancellable present(SuspectFinder finder) {
    var link = startServer().inviteLink();
    bo = peer(link, "bo");
    var ana = closer.add(new Client(RoomClient.builder(link).name("ana").findSuspects(finder)));
    var dataset = FakeDataset.of("set", 5);
    var sharing = ana.rooms.share("lobby", dataset);
    Wait.get(ana.rooms.show("lobby", dataset.frame(0)));
    return sharing;
  }

  @Test
  void itStartsUnasked_holdsUpNoFrame_andEndsWithTheSharing() {
    var started = new CompletableFuture<Progress>();
    var sharing =
        present(
            (dataset, progress) -> {
              started.complete(progress);
              Wait.until(progress::isCancelled);
              return new SuspectPage(List.of(), false);
            });
    var progress = Wait.get(started);

    assertThat(bo.refusal("Suspects", "lobby", "set")).endsWith("Try again later.");
    assertThat(bo.call("Fetch", "lobby", "set", 4).text("name")).isEqualTo("4.png");
    assertThat(progress.isCancelled()).isFalse();
    sharing.cancel();

    Wait.until(progress::isCancelled);
  }

  @Test
  void oneThatFails_saysSoForGood_andNamesNoFile() {
    present(
        (dataset, progress) -> {
          throw new IllegalStateException("/home/ana/faces");
        });

    Wait.untilAsserted(
        () ->
            assertThat(bo.refusal("Suspects", "lobby", "set"))
                .isEqualTo("The presenter could not check the dataset."));
  }
}
