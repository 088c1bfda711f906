package dev.footlight.server.internal.rooms;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Frames by their id, whole or small. {@link FrameSearch} says where they are looked for. */
public final class FrameFinder {
  private final Context context;
  private final RecentFrames recent;

  FrameFinder(Context context, RecentFrames recent) {
    this.context = context;
    this.recent = recent;
  }

  public CompletableFuture<Frame> fetch(Room room, FrameId id) {
    return search(room, id).anywhere();
  }

  public CompletableFuture<Frame> thumbnail(Room room, FrameId id, int size) {
    return fetch(room, id).thenCompose(frame -> context.loop().work(() -> shrink(frame, size)));
  }

  FrameSearch search(Room room, FrameId id) {
    return new FrameSearch(context, recent, room, id);
  }

  private static Frame shrink(Frame frame, int size) throws IOException {
    Frame.Builder small = frame.toBuilder().shapes(List.of());
    if (frame.image().length > 0) {
      byte[] image = Images.thumbnail(frame.image(), size);
      small.image(image).imageType(ImageHeader.of(image).type());
    }
    return small.build();
  }
}
