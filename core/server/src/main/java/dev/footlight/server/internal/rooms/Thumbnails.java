package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.server.internal.memory.Claim;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Shrinks frames and pictures: once for all who ask at a time, and then from a cache. */
final class Thumbnails {
  /** A picture's id stands as the digest of a frame with no source. */
  private record Key(String room, FrameId original, int size) {
    Key ofVersion(Frame frame) {
      return new Key(room, FrameId.of(frame), size);
    }
  }

  private final Loop loop;
  private final Map<Key, CompletableFuture<Frame>> making = new HashMap<>();
  private final Map<Key, Frame> made = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;
  private long deletions;

  Thumbnails(Loop loop) {
    this.loop = loop;
  }

  /**
   * {@code load} gives the original, and is not called if the thumbnail of that version is at hand.
   */
  CompletableFuture<Frame> of(
      Room room,
      FrameId id,
      int size,
      Claim caller,
      Function<Claim, CompletableFuture<Frame>> load) {
    return shared(new Key(room.key, id, size), load)
        .thenCompose(small -> caller.takeImage(small.image().length).thenApply(granted -> small));
  }

  /** What was deleted must not be served from here. */
  void heard(Message message) {
    if (message.kind() == Message.Kind.DELETE) {
      deletions++;
      making.keySet().removeIf(key -> key.room().equals(message.room()));
      made.keySet().stream()
          .filter(key -> key.room().equals(message.room()))
          .toList()
          .forEach(this::remove);
    }
  }

  private CompletableFuture<Frame> shared(Key key, Function<Claim, CompletableFuture<Frame>> load) {
    Frame ready = made.get(key);
    CompletableFuture<Frame> begun = ready == null ? making.get(key) : completedFuture(ready);
    if (begun != null) {
      return begun;
    }
    Claim claim = loop.budget().open();
    CompletableFuture<Frame> job = claim.until(() -> make(key, load, claim));
    making.put(key, job);
    return job.whenComplete((small, error) -> making.remove(key, job));
  }

  /** The original may be deleted meanwhile, and then its thumbnail is not kept. */
  private CompletableFuture<Frame> make(
      Key key, Function<Claim, CompletableFuture<Frame>> load, Claim claim) {
    long deletionsBefore = deletions;
    return load.apply(claim)
        .thenCompose(original -> shrink(key, original, claim))
        .thenApply(small -> deletions == deletionsBefore ? keep(key, small) : small);
  }

  /** Only now is the version known, if the caller named none. */
  private CompletableFuture<Frame> shrink(Key asked, Frame original, Claim claim) {
    Key key = asked.ofVersion(original);
    Frame bare = original.toBuilder().shapes(List.of()).build();
    byte[] image = original.image();
    Frame ready = image.length == 0 ? bare : made.get(key);
    if (ready != null) {
      return completedFuture(ready);
    }
    // The original is not sent, so it needs no room for an encoded copy.
    claim.giveBack(claim.held() - image.length);
    return loop.work(() -> Images.memoryForThumbnail(ImageHeader.of(image), key.size()))
        .thenCompose(
            memory -> loop.shrink(claim, memory, () -> Images.thumbnail(image, key.size())))
        .thenCompose(small -> loop.work(() -> withImage(bare, small)));
  }

  private static Frame withImage(Frame frame, byte[] image) throws IOException {
    return frame.toBuilder().image(image).imageType(ImageHeader.of(image).type()).build();
  }

  private Frame keep(Key asked, Frame small) {
    Key key = asked.ofVersion(small);
    long most = loop.budget().forThumbnails;
    if (RecentFrames.weight(small) <= most / 2) {
      remove(key);
      made.put(key, small);
      bytes += RecentFrames.weight(small);
    }
    while (bytes > most) {
      remove(made.keySet().iterator().next());
    }
    return small;
  }

  private void remove(Key key) {
    Frame gone = made.remove(key);
    bytes -= gone == null ? 0 : RecentFrames.weight(gone);
  }
}
