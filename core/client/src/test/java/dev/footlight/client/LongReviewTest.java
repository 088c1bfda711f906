package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.ClientTest;
import dev.footlight.model.Interest;
import dev.footlight.model.Review;
import dev.footlight.model.StepPage;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LongReviewTest extends ClientTest {
  private static final int STEPS = 100_000;
  private static final int FRAMES = 2_000;

  @Test
  void aHundredThousandStepsOpenInPagesBesideChat_andFollowTheirImages() {
    var link = start(serverIn("server").rateLimit(0)).inviteLink();
    var bo = peer(link, "bo");
    for (int round = 0; round < STEPS / FRAMES; round++) {
      var moves = Samples.moves(round, round + 1);
      IntStream.range(0, FRAMES)
          .mapToObj(index -> bo.start("Fix", "lobby", "set", index, moves))
          .toList()
          .forEach(Wait::get);
    }
    var ana = client(link, "ana");
    var heard = ana.follow("lobby", Interest.live().withSteps());
    var review = new Review("set");

    for (var page = new StepPage(List.of(), true); page.more(); ) {
      var next = ana.rooms.steps("lobby", "set", review.last(), STEPS);
      ana.say("meanwhile");
      page = Wait.get(next);
      assertThat(review.add(page.steps())).hasSize(1000);
    }

    assertThat(review.fixes()).hasSize(STEPS);
    assertThat(review.fixed()).hasSize(FRAMES);
    var shifted = IntStream.rangeClosed(1, FRAMES).boxed().toList();
    assertThat(Wait.get(ana.rooms.carry("lobby", "set", "grown", shifted))).isEqualTo(STEPS);
    var last = Wait.get(ana.fix("grown", 0));
    Wait.until(() -> heard.steps().contains(last));
    assertThat(heard.steps()).hasSize(STEPS + 1);
    assertThat(Wait.get(ana.rooms.carry("lobby", "set", "grown", shifted))).isZero();
  }
}
