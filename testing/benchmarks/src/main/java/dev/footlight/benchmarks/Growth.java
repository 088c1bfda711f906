package dev.footlight.benchmarks;

import dev.footlight.model.Interest;
import dev.footlight.model.Range;
import dev.footlight.scheduler.Cancellable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Each cost at ten times the size. */
final class Growth {
  private Growth() {}

  static void run(Path folder) throws Exception {
    try (FootlightRival server = FootlightRival.single(folder);
        Member reader = Member.of(server)) {
      Race subscribers = new Race("Server CPU per delivery, µs", "Messages a second");
      for (int size : List.of(200, 2_000)) {
        FanOut load = new FanOut(new Audience(server, size, false));
        subscribers.add(size + " subscribers", () -> load.flatOut(8_000_000 / size));
      }
      subscribers.run(2, 5);

      Race history = new Race("Newest page, ms", "Search, ms", "Catching up, µs a message");
      for (int size : List.of(20_000, 200_000)) {
        Audience audience = new Audience(server, 1, false);
        new FanOut(audience).flatOut(size);
        history.add(size + " messages", () -> read(reader, audience.room, size));
      }
      history.run(1, 5);

      Race frames = new Race("Server CPU per delivery, µs", "Frames delivered, %");
      for (int size : List.of(5, 50)) {
        Audience audience = new Audience(server, size, true);
        frames.add(size + " viewers", () -> FrameFanOut.play(audience, 500, 10));
      }
      frames.run(3, 5);
    }
  }

  private static double[] read(Member reader, String room, int size) throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < 200; i++) {
      Race.check(
          reader.rooms().history(room, Range.newest(100)).get().messages().get(99).seq() == size,
          "the page is wrong");
    }
    double page = Race.millisSince(start) / 200;
    start = System.nanoTime();
    for (int i = 0; i < 50; i++) {
      Race.check(
          reader.rooms().search(room, "mouth 0000777", Range.newest(20)).get().messages().size()
              == 1,
          "the hit is missing");
    }
    double search = Race.millisSince(start) / 50;
    start = System.nanoTime();
    CountDownLatch left = new CountDownLatch(size);
    Cancellable subscription =
        reader
            .rooms()
            .subscribe(
                room, Interest.since(0), messages -> messages.forEach(message -> left.countDown()));
    Race.check(left.await(2, TimeUnit.MINUTES), "messages are missing");
    subscription.cancel();
    return new double[] {page, search, Race.millisSince(start) * 1000 / size};
  }
}
