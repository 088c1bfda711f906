package dev.footlight.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Large images, paused viewers and short-lived rooms on a small heap. -Dsoak.rounds sets its
 * length, and -Dsoak.seed what happens.
 */
@Tag("slow")
class ImageSoakTest extends SystemTest {
  private static final int MB = 1 << 20;
  private static final int VISITS_A_ROUND = 12;

  private record Use(long heapMb, long directMb) {}

  private final ExecutorService threads = Executors.newFixedThreadPool(4);
  private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
  private final List<byte[]> images = new ArrayList<>();
  private final List<String> pictures = new ArrayList<>();
  private Child server;

  @Test
  @Timeout(value = 3, unit = TimeUnit.HOURS)
  void everyCallIsAnswered_andMemoryStaysFlat() {
    closer.add(threads::shutdownNow);
    server =
        serveIn(
            "server",
            List.of("-Xmx256m", "-Dio.netty.leakDetection.level=advanced"),
            "--rate-limit",
            "0");
    var host = Link.personal(server.link().server(), Web.join(server.link(), "host"));
    IntStream.of(1, 2, 5, 9, 22).forEach(size -> images.add(Samples.heavy(size * MB, size)));
    images.add(Samples.photo(3000, 2000, 6));
    for (var image : images) {
      var stored = Web.send(host.server(), host.secret(), "POST api/rooms/lobby/pictures", image);
      pictures.add(Web.json(stored).text("id"));
    }
    var seeds = new Random(Long.getLong("soak.seed", 1));
    var samples = new ArrayList<Use>();

    for (int round = 0; round < Integer.getInteger("soak.rounds", 4); round++) {
      var member = Link.personal(host.server(), Web.join(server.link(), "m" + round));
      var visits =
          seeds
              .longs(VISITS_A_ROUND)
              .mapToObj(
                  seed ->
                      CompletableFuture.runAsync(() -> visit(member, new Random(seed)), threads))
              .toList();
      visits.forEach(CompletableFuture::join);
      Wait.until(() -> Web.metric(host, "footlight_images_used_bytes") == 0);
      samples.add(
          new Use(liveBytes(server) / MB, (long) Web.metric(host, "footlight_buffers_bytes") / MB));
      System.out.println("round " + (round + 1) + ": " + samples.get(round) + " " + outcomes);
    }

    // What is kept on purpose: 43 MB on stages and 8 of thumbnails, and off the heap 32 of recent
    // frames.
    assertThat(samples).allMatch(use -> use.heapMb() < 51 + 20 && use.directMb() < 32 + 32);
    assertThat(outcomes.get("done"))
        .isGreaterThan(
            4 * (outcomes.getOrDefault("refused", 0) + outcomes.getOrDefault("hung up on", 0)));
    assertThat(server.err()).doesNotContain("LEAK", "ERROR", "Java had none left");
  }

  /** A presenter and a viewer make a room, use it, and leave it for good. */
  private void visit(Link member, Random random) {
    var room = "room" + random.nextInt(Integer.MAX_VALUE);
    try (var presenter = new Peer(member);
        var viewer = new Peer(member)) {
      viewer.on("frame", dropped -> {});
      viewer.call("Subscribe", room, Map.of("frames", random.nextBoolean() ? "inline" : "url"));
      boolean pauses = random.nextBoolean();
      viewer.setReading(!pauses);
      var asked = new ArrayList<CompletableFuture<Fields>>();
      for (int i = 0; i < 2; i++) {
        asked.add(
            viewer.start(
                "GetPicture",
                "lobby",
                any(pictures, random),
                Map.of("size", random.nextInt(2) * random.nextInt(2000))));
      }
      if (show(presenter, room, random)) {
        asked.add(viewer.start(random.nextBoolean() ? "Fetch" : "Thumbnail", room, "set", 0));
        count(Web.get(member, "api/rooms/" + room + "/image/0"));
      }
      presenter.call("Publish", room, "chat is never refused");
      // Every other one that pauses goes without a word.
      if (!pauses || random.nextBoolean()) {
        viewer.setReading(true);
        asked.forEach(call -> count(call, pauses));
      }
    }
  }

  private boolean show(Peer presenter, String room, Random random) {
    var frame = Map.of("source", "set", "index", 0, "image", any(images, random));
    var as = presenter.link;
    return random.nextBoolean()
        ? count(presenter.start("Show", room, frame), false)
        : count(Web.send(as.server(), as.secret(), "POST api/rooms/" + room + "/frames", frame));
  }

  private boolean count(CompletableFuture<Fields> call, boolean paused) {
    var error = catchThrowable(() -> Wait.get(call));
    if (paused && error instanceof IllegalStateException) {
      outcomes.merge("hung up on", 1, Integer::sum);
      return false;
    }
    return count(error == null ? "" : error.toString());
  }

  private boolean count(HttpResponse<byte[]> response) {
    return count(response.statusCode() == 200 ? "" : Web.json(response).text("error"));
  }

  /** A frame may have been dropped to make room for newer ones. */
  private boolean count(String error) {
    assertThat(error).matches("|.*Try again later\\.|.*Frame 0 is not available.*");
    outcomes.merge(error.isEmpty() ? "done" : "refused", 1, Integer::sum);
    return error.isEmpty();
  }

  private static <T> T any(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }
}
