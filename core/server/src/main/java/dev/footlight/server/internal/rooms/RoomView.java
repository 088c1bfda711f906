package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.server.internal.store.Entry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one node of a cluster has of a room. Where nodes disagree, the higher stamp wins.
 *
 * @param watching 0 if nobody there wants frames; else it changes each time that somebody begins to
 * @param claim who holds the stage, if that is somebody there
 * @param shared the sources whose frames can be fetched there
 */
public record RoomView(
    List<String> present,
    long watching,
    @Nullable Claim claim,
    List<String> shared,
    Showing showing) {
  /** {@code posts} says that the holder is a script that posts its frames. */
  public record Claim(long stamp, Entry.Sender by, boolean posts) {}

  /** The source of the frame on the stage. */
  public record Showing(long stamp, String source, int count) {
    static final Showing NOTHING = new Showing(0, "", 0);
  }

  /** A frame that was shown on this node, with its source's stamp, and a number that counts up. */
  public record Shown(Frame frame, long stamp, long number) {}

  public static final RoomView EMPTY = new RoomView(List.of(), 0, null, List.of(), Showing.NOTHING);
}
