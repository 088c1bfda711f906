package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.server.internal.memory.Claim;
import java.util.concurrent.CompletableFuture;

/**
 * Frames by their id, whole or small. {@link FrameSearch} says where they are looked for. The claim
 * holds what is found, until the caller has sent it.
 */
public final class FrameFinder {
  private final Context context;
  private final RecentFrames recent;
  private final Thumbnails thumbnails;

  FrameFinder(Context context, RecentFrames recent, Thumbnails thumbnails) {
    this.context = context;
    this.recent = recent;
    this.thumbnails = thumbnails;
  }

  public CompletableFuture<Frame> fetch(Room room, FrameId id, Claim claim) {
    return search(room, id, claim).anywhere();
  }

  public CompletableFuture<Frame> thumbnail(Room room, FrameId id, int size, Claim claim) {
    return thumbnails.of(room, id, size, claim, forOriginal -> fetch(room, id, forOriginal));
  }

  FrameSearch search(Room room, FrameId id, Claim claim) {
    return new FrameSearch(context, recent, room, id, claim);
  }
}
