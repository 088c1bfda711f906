package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Frames of 100 KB, 100 a second, to 20 viewers. */
final class FrameFanOut {
  private static final int BYTES = 100_000;
  private static final int FRAMES = 500;
  private static final int VIEWERS = 20;

  private FrameFanOut() {}

  static void peers(Path folder) throws Exception {
    List<Rival> servers =
        List.of(FootlightRival.single(folder), Rival.ws(), Rival.socketIo(), Rival.nats(folder));
    Race race = new Race("Server CPU per delivery, µs", "Frames delivered, %");
    for (Rival server : servers) {
      Audience audience = new Audience(server, VIEWERS, true);
      play(audience, 8_000, 2);
      race.add(server.name, () -> play(audience, FRAMES, 10));
    }
    race.run(1, 5);
    servers.forEach(Rival::close);
  }

  /** A JPEG may have bytes after its end, and these make each frame differ. */
  static byte[] image(byte[] jpeg, int number) {
    return ByteBuffer.wrap(Arrays.copyOf(jpeg, BYTES))
        .putInt(BYTES - Integer.BYTES, number)
        .array();
  }

  static double[] play(Audience audience, int frames, int millisApart) throws IOException {
    byte[] jpeg = Generated.jpeg(640, 480, 1);
    AtomicLong bytes = new AtomicLong();
    audience.subscribers.forEach(
        wire -> wire.onData(data -> bytes.addAndGet(data.readableBytes())));
    double cpu = audience.server.cpuMicros();
    long start = System.nanoTime();
    for (int i = 0; i < frames; i++) {
      Race.sleepUntil(start + MILLISECONDS.toNanos((long) i * millisApart));
      audience.server.show(audience.publisher, audience.room, image(jpeg, i));
      // Never more than 50 frames ahead, or a warm-up would bury a server that queues them.
      for (long patience = System.nanoTime() + 2_000_000;
          millisApart < 10
              && bytes.get() < (i - 50L) * BYTES * audience.subscribers.size()
              && System.nanoTime() < patience; ) {
        LockSupport.parkNanos(100_000);
      }
    }
    for (long before = -1; before != bytes.get(); ) {
      before = bytes.get();
      Race.sleepUntil(System.nanoTime() + 100_000_000);
    }
    double deliveries =
        Math.min((double) bytes.get() / BYTES, (double) frames * audience.subscribers.size());
    Race.check(deliveries > 0, "no frame came");
    return new double[] {
      (audience.server.cpuMicros() - cpu) / deliveries,
      100 * deliveries / frames / audience.subscribers.size()
    };
  }
}
