package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * 720p JPEG frames with a mesh, 30 a second, to the app's real window, while 1,000 messages a
 * second arrive.
 */
final class Live {
  static final int WARM_UP_SECONDS = 25;
  static final int TIMED_SECONDS = 10;

  private Live() {}

  static void run(Path folder) throws Exception {
    Shape face = DatasetReader.create().open(Demo.in(folder)).frame(0).shapes().get(0);
    List<byte[]> images =
        List.of(
            Generated.jpeg(1280, 720, 1),
            Generated.jpeg(1280, 720, 2),
            Generated.jpeg(1280, 720, 3));
    try (FootlightRival server = FootlightRival.single(folder);
        Member presenter = Member.of(server);
        Audience chat = new Audience(server, 0, false);
        Program window =
            Program.java(
                List.of("@" + Program.HOME + "/bin/window.options"),
                LiveWindow.class,
                server.newMember().withRoom(chat.room).text(),
                "--data",
                folder.resolve("window"))) {
      window.line();
      AtomicInteger count = new AtomicInteger();
      ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
      Runnable nextFrame =
          () -> show(presenter, chat.room, images.get(count.incrementAndGet() % 3), face);
      var unused =
          List.of(
              clock.scheduleAtFixedRate(nextFrame, 0, 33_333, TimeUnit.MICROSECONDS),
              clock.scheduleAtFixedRate(() -> sayTen(server, chat, count), 0, 10, MILLISECONDS));
      new Race(
              "Frames drawn a second",
              "Publish to drawn p99, ms",
              "Longest UI stall, ms",
              "Messages shown a second")
          .add("Footlight", window::numbers)
          .run(WARM_UP_SECONDS / TIMED_SECONDS + 1, 5);
      clock.shutdownNow();
    }
  }

  private static void show(Member presenter, String room, byte[] image, Shape face) {
    Frame frame =
        Frame.builder()
            .name(Long.toString(System.nanoTime()))
            .image(image)
            .shapes(List.of(face))
            .build();
    presenter
        .ui()
        .whenDone(presenter.rooms().show(room, frame), shown -> {}, Throwable::printStackTrace);
  }

  private static void sayTen(FootlightRival server, Audience chat, AtomicInteger frame) {
    for (int i = 0; i < 10; i++) {
      server.say(chat.publisher, chat.room, "The chin is off in frame " + frame + ", point " + i);
    }
  }
}
