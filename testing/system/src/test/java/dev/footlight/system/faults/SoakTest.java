package dev.footlight.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Frame;
import dev.footlight.model.Link;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A long stream with members coming and going. -Dsoak.minutes sets its length. */
@Tag("soak")
class SoakTest extends SystemTest {
  private record Use(double heapMb, double directMb, double threads, double files) {}

  @Test
  @Timeout(value = 3, unit = TimeUnit.HOURS)
  void memoryThreadsAndFiles_stayFlat() throws Exception {
    var server =
        closer.add(
            FootlightProcess.start(
                temp,
                List.of("-Xmx256m", "-Dio.netty.leakDetection.level=paranoid"),
                List.of(
                    "serve",
                    "--port",
                    "0",
                    "--rate-limit",
                    "0",
                    "--data",
                    temp.resolve("server").toString())));
    var presenter = client(server.link(), "presenter");
    var images = IntStream.range(0, 8).mapToObj(seed -> Samples.png(150, 130, seed)).toList();
    var random = new Random(1);
    presenter.ui.repeat(
        Duration.ofMillis(33),
        () ->
            presenter.ui.whenDone(
                presenter.rooms.show(
                    "lobby", Frame.builder().image(images.get(random.nextInt(8))).build()),
                shown -> {},
                Throwable::printStackTrace));
    var members =
        IntStream.range(0, 20)
            .mapToObj(i -> Link.personal(server.link().server(), Web.join(server.link(), "m" + i)))
            .toList();
    var present = new ArrayDeque<Peer>();
    var samples = new ArrayList<Use>();
    int visits = 0;

    for (int minute = 0; minute < Integer.getInteger("soak.minutes", 20); minute++) {
      for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
          System.nanoTime() < end;
          visits++) {
        var member = new Peer(members.get(visits % members.size()));
        member.call("Subscribe", "lobby", Map.of("frames", visits % 2 == 0 ? "inline" : "url"));
        member.call("Publish", "lobby", "visit " + visits);
        member.seen("frame", 5);
        Stream.of("frame", "message", "presence").forEach(event -> member.on(event, dropped -> {}));
        // Every third one stops reading some time before it goes.
        member.setReading(visits % 3 != 0);
        present.add(member);
        if (present.size() > 10) {
          present.remove().close();
        }
      }

      var as = members.get(0);
      samples.add(
          new Use(
              liveBytes(server) / 1e6,
              Web.metric(as, "footlight_buffers_bytes") / 1e6,
              Web.metric(as, "jvm_threads_live"),
              Web.metric(as, "process_files_open")));
      System.out.println(
          "minute " + (minute + 1) + ", " + visits + " visits: " + samples.get(minute));
    }
    present.forEach(Peer::close);

    var early = samples.get(samples.size() / 5);
    var last = samples.get(samples.size() - 1);
    assertThat(last.heapMb()).isLessThan(early.heapMb() + 8);
    assertThat(last.directMb()).isLessThan(early.directMb() + 8);
    assertThat(last.threads()).isLessThanOrEqualTo(early.threads() + 2);
    assertThat(last.files()).isLessThanOrEqualTo(early.files() + 5);
    assertThat(server.err()).doesNotContain("LEAK", "ERROR");
  }
}
