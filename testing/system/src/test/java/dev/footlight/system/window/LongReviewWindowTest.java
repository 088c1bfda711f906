package dev.footlight.system.window;

import static dev.footlight.protocol.internal.Fields.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.desktop.internal.FxWindows;
import dev.footlight.scheduler.Watchdog;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Peer;
import dev.footlight.system.support.App;
import dev.footlight.system.support.Fx;
import dev.footlight.system.support.SystemTest;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("slow")
class LongReviewWindowTest extends SystemTest {
  private static final int STEPS = 100_000;
  private static final int FRAMES = 100;
  private static final int ROUND = 1_000;

  @Test
  @Timeout(300)
  void aHundredThousandStepsArriveAndOpen_withoutAStall() {
    var ana =
        closer.add(
            new App(
                "--port", 0, "--name", "ana", "--rate-limit", 0, "--data", temp.resolve("ana")));
    var stalls = new CopyOnWriteArrayList<String>();
    ana.waitForText(".suspect-bar", "14 suspects");
    var writer = peer(ana.printedLink(), "writer");
    String source = ana.drawn().source();

    try (var unused = Watchdog.start(ana.ui, FxWindows.STALL, stalls::add)) {
      for (int round = 0; round < STEPS / ROUND; round++) {
        fixEachFrame(writer, source, round);
      }
      writer.call("Mark", "lobby", source, List.of(7));
      ana.waitForText(".stage-header", "1 of 120 checked");
    }
    var bo =
        closer.add(new App(ana.printedLink().text(), "--name", "bo", "--data", temp.resolve("bo")));
    try (var unused = Watchdog.start(bo.ui, FxWindows.STALL, stalls::add)) {
      bo.waitForText(".stage-header", "1 of 120 checked");
    }

    assertThat(stalls).isEmpty();
    assertThat(Fx.get(() -> bo.room().progress().fixedFramesProperty().get().cardinality()))
        .isEqualTo(FRAMES);
  }

  private static void fixEachFrame(Peer writer, String source, int round) {
    var move =
        object("shape", 0, "point", round % 68, "from", List.of(1, round), "to", List.of(2, round));
    IntStream.range(0, ROUND)
        .mapToObj(i -> writer.start("Fix", "lobby", source, 1 + i % FRAMES, List.of(move)))
        .toList()
        .forEach(Wait::get);
  }
}
