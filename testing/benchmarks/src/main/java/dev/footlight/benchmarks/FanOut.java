package dev.footlight.benchmarks;

import io.netty.buffer.ByteBuf;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/**
 * Messages of 100 characters from one publisher to many subscribers, each of whom checks their
 * order.
 */
final class FanOut {
  private static final String WORDS =
      " the left corner of the mouth is a few pixels too low here, and so it is in the next two"
          + " frames";
  private static final int DIGITS = 7;

  private final Audience audience;
  private long[] sentAt = {};
  private int sent;
  private int total;
  private int window;
  private long deliveries;
  private final Histogram latencies = new ConcurrentHistogram(3);
  private CompletableFuture<Boolean> done = new CompletableFuture<>();

  FanOut(Audience audience) {
    this.audience = audience;
    audience.subscribers.forEach(wire -> wire.onData(new Counter()));
  }

  static void throughput(Path folder) throws Exception {
    race(List.of(FootlightRival.single(folder), Rival.nats(folder), Rival.socketIo()), true, false);
  }

  static void latency(Path folder) throws Exception {
    race(
        List.of(FootlightRival.single(folder), Rival.nats(folder), Rival.socketIo(), Rival.ws()),
        false,
        true);
  }

  static void cluster(Path folder) throws Exception {
    race(List.of(FootlightRival.single(folder), FootlightRival.cluster(folder)), true, true);
  }

  private static void race(List<Rival> servers, boolean flat, boolean paced) throws Exception {
    Race flatOut = new Race("Server CPU per delivery, µs", "Messages a second");
    Race steady = new Race("p50, ms", "p99, ms");
    for (Rival server : servers) {
      FanOut load = new FanOut(new Audience(server, 200, false));
      // So that every server's compiler has seen the work.
      load.flatOut(server.name.matches("ws|Socket.IO") ? 2_000 : 60_000);
      flatOut.add(
          server.name, () -> load.flatOut(server.name.equals("Socket.IO") ? 4_000 : 40_000));
      steady.add(server.name, load::steady);
    }
    if (flat) {
      flatOut.run(1, 5);
    }
    if (paced) {
      steady.run(1, 5);
    }
    servers.forEach(Rival::close);
  }

  /**
   * Keeps 64 messages in flight. One counts as landed when there has been a delivery for each
   * subscriber.
   */
  double[] flatOut(int messages) throws Exception {
    double cpu = audience.server.cpuMicros();
    long start = System.nanoTime();
    begin(messages, 64);
    done.get(5, TimeUnit.MINUTES);
    return new double[] {
      (audience.server.cpuMicros() - cpu) / messages / audience.subscribers.size(),
      messages * 1000 / Race.millisSince(start)
    };
  }

  /** 100 messages a second, timed from when each was due. */
  private double[] steady() throws Exception {
    begin(500, 0);
    long start = System.nanoTime();
    for (int i = 0; i < 500; i++) {
      Race.sleepUntil(start + i * 10_000_000L);
      send(start + i * 10_000_000L);
    }
    done.get(1, TimeUnit.MINUTES);
    return new double[] {
      latencies.getValueAtPercentile(50) / 1e6, latencies.getValueAtPercentile(99) / 1e6
    };
  }

  private synchronized void begin(int messages, int inFlight) {
    total = sent + messages;
    sentAt = new long[total];
    window = inFlight;
    latencies.reset();
    done = new CompletableFuture<>();
    for (int i = 0; i < inFlight; i++) {
      send(0);
    }
  }

  private synchronized void send(long at) {
    sentAt[sent] = at;
    audience.server.say(
        audience.publisher,
        audience.room,
        ("~" + Integer.toString(10_000_000 + sent++).substring(1) + WORDS).substring(0, 100));
  }

  private synchronized void delivered(int first, int count) {
    deliveries += count;
    for (int i = first; window == 0 && i < first + count; i++) {
      latencies.recordValue(System.nanoTime() - sentAt[i]);
    }
    long landed = deliveries / audience.subscribers.size();
    while (sent < total && sent - landed < window) {
      send(0);
    }
    if (landed == total) {
      done.complete(true);
    }
  }

  /** Finds each message's number after its tilde, however the server wraps and cuts them. */
  private final class Counter implements Consumer<ByteBuf> {
    private int expected;
    private int digitsLeft;
    private int number;

    @Override
    public void accept(ByteBuf bytes) {
      int first = expected;
      int at = bytes.readerIndex();
      while (at >= 0 && at < bytes.writerIndex()) {
        if (digitsLeft == 0) {
          at = bytes.indexOf(at, bytes.writerIndex(), (byte) '~');
          digitsLeft = at < 0 ? 0 : DIGITS;
          number = 0;
          at += at < 0 ? 0 : 1;
        } else {
          number = number * 10 + bytes.getByte(at++) - '0';
          if (--digitsLeft == 0 && number != expected++) {
            done.completeExceptionally(
                new IllegalStateException("Message " + number + " came out of order."));
          }
        }
      }
      delivered(first, expected - first);
    }
  }
}
