package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Shape;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The frames lately shown or fetched in any room, bounded in bytes. The oldest go first. */
final class RecentFrames {

  private record Place(Room room, String source, int index) {}

  private record Version(Place place, String digest) {}

  /**
   * The image is off the heap, where copying it about would pause the server for 100 ms and more.
   */
  private record Held(Frame withoutImage, ByteBuf image, long weight) {}

  private final Map<Version, Held> frames = new LinkedHashMap<>();
  private final Map<Place, Held> newest = new HashMap<>();
  private final long mostBytes;
  private long bytes;
  private boolean closed;

  RecentFrames(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void add(Room room, Frame frame) {
    if (closed) {
      return;
    }
    Version version = new Version(new Place(room, frame.source(), frame.index()), frame.digest());
    remove(version);
    long weight = weight(frame);
    while (bytes + weight > mostBytes && !frames.isEmpty()) {
      remove(frames.keySet().iterator().next());
    }
    Held held =
        new Held(
            frame.toBuilder().image(new byte[0]).build(),
            ByteBufAllocator.DEFAULT.directBuffer(frame.image().length).writeBytes(frame.image()),
            weight);
    frames.put(version, held);
    newest.put(version.place(), held);
    bytes += held.weight();
  }

  /** A copy, for which the caller has claimed memory. */
  Optional<Frame> find(Room room, FrameId id) {
    return held(room, id)
        .map(
            held ->
                held.withoutImage().toBuilder().image(ByteBufUtil.getBytes(held.image())).build());
  }

  Optional<Long> weightOf(Room room, FrameId id) {
    return held(room, id).map(Held::weight);
  }

  private Optional<Held> held(Room room, FrameId id) {
    Place place = new Place(room, id.source(), id.index());
    return Optional.ofNullable(
        id.digest().isEmpty() ? newest.get(place) : frames.get(new Version(place, id.digest())));
  }

  void close() {
    closed = true;
    List.copyOf(frames.keySet()).forEach(this::remove);
  }

  /** What is left of that live stream, newest first and without images. None for a dataset. */
  List<Frame> streamed(Room room, String source) {
    List<Frame> found = new ArrayList<>();
    frames.forEach(
        (version, held) -> {
          Place place = version.place();
          if (place.room().equals(room) && place.source().equals(source)) {
            found.add(held.withoutImage());
          }
        });
    found.removeIf(frame -> frame.count() > 0);
    Collections.reverse(found);
    return found;
  }

  private void remove(Version version) {
    Held held = frames.remove(version);
    if (held != null) {
      bytes -= held.weight();
      newest.remove(version.place(), held);
      held.image().release();
    }
  }

  /** About how much memory it takes. */
  static long weight(Frame frame) {
    long weight = 1024L + frame.image().length;
    for (Shape shape : frame.shapes()) {
      weight +=
          200
              + shape.label().length()
              + 16L * shape.size()
              + 32L * (shape.edges().size() + shape.triangles().size());
      weight += shape.names().stream().mapToLong(name -> 48 + name.length()).sum();
    }
    return weight;
  }
}
