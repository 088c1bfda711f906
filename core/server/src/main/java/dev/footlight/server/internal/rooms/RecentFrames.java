package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The frames lately shown or fetched in any room, bounded in bytes. The oldest go first. */
final class RecentFrames {
  private static final long MOST_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private record Place(Room room, String source, int index) {}

  private record Version(Place place, String digest) {}

  private final Map<Version, Frame> frames = new LinkedHashMap<>();
  private final Map<Place, Frame> newest = new HashMap<>();
  private long bytes;

  void add(Room room, Frame frame) {
    Version version = new Version(new Place(room, frame.source(), frame.index()), frame.digest());
    remove(version);
    frames.put(version, frame);
    newest.put(version.place(), frame);
    bytes += weight(frame);
    while (bytes > MOST_BYTES && frames.size() > 1) {
      remove(frames.keySet().iterator().next());
    }
  }

  Optional<Frame> find(Room room, FrameId id) {
    Place place = new Place(room, id.source(), id.index());
    return Optional.ofNullable(
        id.digest().isEmpty() ? newest.get(place) : frames.get(new Version(place, id.digest())));
  }

  private void remove(Version version) {
    Frame frame = frames.remove(version);
    if (frame != null) {
      bytes -= weight(frame);
      newest.remove(version.place(), frame);
    }
  }

  private static long weight(Frame frame) {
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
