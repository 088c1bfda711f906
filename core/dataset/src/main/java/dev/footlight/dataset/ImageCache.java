package dev.footlight.dataset;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.footlight.dataset.internal.files.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Images ready to send, bounded in bytes. A file that changes gets a new key. */
final class ImageCache {
  interface Load {
    byte[] run() throws IOException;
  }

  private record Key(Path file, Stamp stamp, boolean turned) {}

  static final Duration KEPT_FOR = Duration.ofMinutes(2);

  private final AsyncCache<Key, byte[]> cache;

  ImageCache(long bytes, Caffeine<Object, Object> base) {
    cache =
        base.maximumWeight(bytes)
            .<Key, byte[]>weigher((key, image) -> image.length)
            .expireAfterAccess(KEPT_FOR)
            .buildAsync();
  }

  static ImageCache create() {
    return new ImageCache(
        Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8),
        Caffeine.newBuilder().scheduler(Scheduler.systemScheduler()));
  }

  /**
   * The first caller loads, outside any lock, and others who want the same image share its result.
   */
  @SuppressWarnings("ReferenceEquality") // The future's identity says who loads.
  byte[] get(Path file, boolean turned, Load load) throws IOException {
    Key key = new Key(file, Stamp.of(file), turned);
    CompletableFuture<byte[]> mine = new CompletableFuture<>();
    CompletableFuture<byte[]> shared = cache.get(key, (unused, executor) -> mine);
    if (shared != mine) {
      try {
        return shared.join();
      } catch (CompletionException | CancellationException e) {
        throw new IOException("The image cannot be read.", e);
      }
    }
    try {
      byte[] image = load.run();
      mine.complete(image);
      return image;
    } finally {
      // A failed load is cancelled, which the cache forgets without logging it.
      mine.cancel(false);
    }
  }
}
