package dev.footlight.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Samples;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class SlowViewerTest extends SystemTest {
  @Test
  void aViewerThatStopsReadingCostsBoundedMemory_delaysNobody_andMissesNoMessage() {
    var smallHeap = List.of("-Xmx96m", "-XX:MaxDirectMemorySize=48m");
    var invite = serveIn("server", smallHeap, "--rate-limit", "0").link();
    var stalled = peer(invite, "stalled");
    stalled.call("Subscribe", "lobby", Map.of("frames", "inline"));
    stalled.setReading(false);
    var ana = client(invite, "ana");
    var heard = ana.follow("lobby", Interest.live().withFrames(Interest.Frames.INLINE));
    var frame = Frame.builder().image(Samples.png(500, 400, 1)).build();

    // 180 MB of frames, which is more than the server has.
    for (int i = 0; i < 300; i++) {
      Wait.get(ana.rooms.show("lobby", frame));
      ana.say(i + " ".repeat(7000) + ".");
    }

    Wait.until(
        () -> heard.frame != null && heard.frame.index() == 299 && heard.texts().size() == 300);
    stalled.setReading(true);
    assertThat(stalled.seen("message", 300))
        .extracting(message -> message.text("text"))
        .isEqualTo(heard.texts());
    stalled.latest("frame", newest -> newest.index("index", -1) == 299);
    assertThat(stalled.seen("frame")).hasSizeLessThan(10);
  }

  @ParameterizedTest
  @EnumSource(names = {"INLINE", "URL"})
  void onA2MbitLine_thePictureIsAtMost2SecondsOld_andChatTakesUnder1(Interest.Frames frames)
      throws IOException {
    var server = startServer();
    var line = closer.add(new FaultyProxy(server.inviteLink()));
    var heard = client(line.invite(), "bo").follow("lobby", Interest.live().withFrames(frames));
    line.bytesPerSecond = 250_000;
    var ana = client(server.inviteLink(), "ana");
    var frame = Frame.builder().image(Samples.png(200, 100, 1));
    ana.ui.repeat(
        Duration.ofMillis(33),
        () ->
            ana.ui.whenDone(
                ana.rooms.show("lobby", frame.name(Long.toString(System.nanoTime())).build()),
                shown -> {},
                error -> {}));
    Wait.until(() -> heard.frame != null);

    while (heard.frame.index() < 300) {
      long sent = System.nanoTime();
      var message = ana.say("now");
      Wait.until(() -> heard.messages().contains(message));

      assertThat(Duration.ofNanos(System.nanoTime() - sent)).isLessThan(Duration.ofSeconds(1));
      assertThat(Duration.ofNanos(System.nanoTime() - Long.parseLong(heard.frame.name())))
          .isLessThan(Duration.ofSeconds(2));
      var shown = heard.frame;
      Wait.until(() -> !heard.frame.equals(shown));
    }
  }
}
