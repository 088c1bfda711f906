package dev.footlight.server.internal.rooms;

import dev.footlight.scheduler.Cancellable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Scripts that post their frames. One has no connection, so it holds the stage until it falls
 * silent.
 */
final class Posts {
  static final class Poster implements Feeder {
    private Cancellable lease = () -> {};
  }

  private static final Duration LEASE = Duration.ofSeconds(15);

  private final Loop loop;
  private final BiConsumer<Room, Feeder> leave;
  private final Map<List<Object>, Poster> posters = new HashMap<>();

  Posts(Loop loop, BiConsumer<Room, Feeder> leave) {
    this.loop = loop;
    this.leave = leave;
  }

  /** The member's poster in that room, with its lease renewed. */
  Feeder renew(Seat seat) {
    List<Object> key = List.of(seat.member(), seat.room());
    Poster poster = posters.computeIfAbsent(key, unused -> new Poster());
    poster.lease.cancel();
    poster.lease =
        loop.after(
            LEASE,
            () -> {
              posters.remove(key);
              leave.accept(seat.room(), poster);
            });
    return poster;
  }
}
