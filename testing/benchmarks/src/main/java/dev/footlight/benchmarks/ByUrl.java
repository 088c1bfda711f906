package dev.footlight.benchmarks;

import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.RoomListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/** Images inline against images by URL: 100 KB, 30 a second, to 10 of our own clients. */
final class ByUrl {
  private static final int FRAMES = 150;
  private static final int VIEWERS = 10;

  private ByUrl() {}

  static void run(Path folder) throws Exception {
    try (FootlightRival server = FootlightRival.single(folder);
        Member presenter = Member.of(server)) {
      new Race("Server CPU per delivery, µs", "Show to image in hand p50, ms", "p99, ms")
          .add("Inline", () -> play(server, presenter, Interest.Frames.INLINE))
          .add("By URL", () -> play(server, presenter, Interest.Frames.URL))
          .run(4, 5);
    }
  }

  private static double[] play(FootlightRival server, Member presenter, Interest.Frames how)
      throws Exception {
    String room = UUID.randomUUID().toString();
    Histogram latencies = new ConcurrentHistogram(3);
    List<Member> viewers = new ArrayList<>();
    for (int i = 0; i < VIEWERS; i++) {
      Member viewer = Member.of(server);
      viewers.add(viewer);
      viewer
          .rooms()
          .subscribe(
              room,
              Interest.live().withFrames(how),
              new RoomListener() {
                @Override
                public void onMessages(List<Message> messages) {}

                @Override
                public void onFrame(Frame frame) {
                  if (frame.image().length > 0) {
                    latencies.recordValue(System.nanoTime() - Long.parseLong(frame.name()));
                  }
                }
              });
      viewer.rooms().history(room, Range.newest(1)).get();
    }
    byte[] jpeg = Generated.jpeg(640, 480, 1);
    double cpu = server.cpuMicros();
    long start = System.nanoTime();
    for (int i = 0; i < FRAMES; i++) {
      presenter
          .rooms()
          .show(
              room,
              Frame.builder()
                  .name(Long.toString(System.nanoTime()))
                  .image(FrameFanOut.image(jpeg, i))
                  .build())
          .get();
      Race.sleepUntil(start + (i + 1) * 33_333_333L);
    }
    double used = server.cpuMicros() - cpu;
    viewers.forEach(Member::close);
    Race.check(latencies.getTotalCount() > FRAMES * VIEWERS / 2, "most frames were skipped");
    return new double[] {
      used / (double) latencies.getTotalCount(),
      latencies.getValueAtPercentile(50) / 1e6,
      latencies.getValueAtPercentile(99) / 1e6
    };
  }
}
