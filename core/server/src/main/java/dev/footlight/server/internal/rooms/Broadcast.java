package dev.footlight.server.internal.rooms;

import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.memory.Outgoing;
import io.netty.buffer.ByteBuf;
import io.netty.util.ReferenceCountUtil;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event, encoded once for each kind of wire and shared by all who get it. */
final class Broadcast implements AutoCloseable {
  private static final Duration A_MOMENT = Duration.ofSeconds(1);

  private record Key(Encoding encoding, String room) {}

  private final Loop loop;
  private final Event event;
  private final long weight;
  private final Map<Key, ByteBuf> encoded = new HashMap<>(4);
  private final Map<Key, Claim> waiting = new HashMap<>(0);

  Broadcast(Loop loop, Event event) {
    this.loop = loop;
    this.event = event;
    weight = event instanceof Event.Shown shown ? RecentFrames.weight(shown.frame()) : 0;
  }

  /** About how much memory a frame takes here, with the encodings that are kept for good. */
  long weight() {
    return weight <= ImageBudget.SMALL ? 3 * weight : weight;
  }

  /**
   * Whether {@link #bytes} may be called. A large frame waits for memory, and {@code viewers} are
   * then resumed.
   */
  boolean isReady(Encoding encoding, String room, Room viewers) {
    if (weight <= ImageBudget.SMALL) {
      return true;
    }
    long size =
        weight - (encoding.imagesByUrl() ? ((Event.Shown) event).frame().image().length : 0);
    Key key = new Key(encoding, room);
    if (size > ImageBudget.SMALL && !encoded.containsKey(key) && !waiting.containsKey(key)) {
      Claim claim = loop.budget().open();
      waiting.put(key, claim);
      var unused =
          claim
              .until(() -> claim.take(size * 4 / 3).thenRun(() -> encodeForAMoment(key)))
              .whenComplete((done, error) -> waited(key, error, viewers));
    }
    return size <= ImageBudget.SMALL || encoded.containsKey(key);
  }

  /** The caller owns the result. */
  ByteBuf bytes(Encoding encoding, String room) {
    return encoded.computeIfAbsent(new Key(encoding, room), this::encode).retainedDuplicate();
  }

  @Override
  public void close() {
    encoded.values().forEach(ByteBuf::release);
    encoded.clear();
    List.copyOf(waiting.values()).forEach(Claim::close);
  }

  private ByteBuf encode(Key key) {
    return Outgoing.of(loop.budget(), out -> key.encoding().write(event, key.room(), out));
  }

  /** Long enough for all viewers that are ready. Kept for good, it would hold the budget. */
  private void encodeForAMoment(Key key) {
    encoded.put(key, encode(key));
    // The timer must not keep the frame.
    Map<Key, ByteBuf> kept = encoded;
    loop.after(A_MOMENT, () -> ReferenceCountUtil.release(kept.remove(key)));
  }

  private void waited(Key key, @Nullable Throwable error, Room viewers) {
    waiting.remove(key);
    loop.after(error == null ? Duration.ZERO : A_MOMENT, viewers::resumeAll);
  }
}
