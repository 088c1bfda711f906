package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import java.util.Optional;
import java.util.TreeMap;

/** The last frames of a live stream, bounded in count and bytes. */
final class RecentPast {
  private static final int MOST_FRAMES = 900;
  private static final long MOST_BYTES = 96L << 20;

  private final TreeMap<Integer, Frame> frames = new TreeMap<>();
  private long bytes;

  void add(Frame frame) {
    if (!frames.isEmpty() && (!holds(frame.source()) || frame.index() < frames.lastKey())) {
      frames.clear();
      bytes = 0;
    }
    Frame replaced = frames.put(frame.index(), frame);
    bytes += weight(frame) - (replaced == null ? 0 : weight(replaced));
    while (frames.size() > MOST_FRAMES || (bytes > MOST_BYTES && frames.size() > 1)) {
      bytes -= weight(frames.pollFirstEntry().getValue());
    }
  }

  boolean holds(String source) {
    return !frames.isEmpty() && frames.firstEntry().getValue().source().equals(source);
  }

  int first() {
    return frames.firstKey();
  }

  int last() {
    return frames.lastKey();
  }

  Optional<Frame> at(int index) {
    return Optional.ofNullable(frames.get(index));
  }

  /** Skipped frames leave gaps, so this goes on to the next that is here. */
  Frame nearest(int index, boolean forward) {
    int within = Math.max(first(), Math.min(last(), index));
    return (forward ? frames.ceilingEntry(within) : frames.floorEntry(within)).getValue();
  }

  private static long weight(Frame frame) {
    return frame.image().length
        + frame.shapes().stream()
            .mapToLong(
                shape ->
                    64L * shape.size() + 32L * (shape.triangles().size() + shape.edges().size()))
            .sum();
  }
}
