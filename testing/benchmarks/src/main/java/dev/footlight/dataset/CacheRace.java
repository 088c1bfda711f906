package dev.footlight.dataset;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.footlight.dataset.internal.files.Stamp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/**
 * The image cache against a map behind a read-write lock, on two threads: nine hits to each miss,
 * which reads 100 KB. It is in this package because the cache is not public.
 */
public final class CacheRace {
  private interface Cache {
    byte[] get(Path file, ImageCache.Load load) throws IOException;
  }

  private static final int BYTES = 100_000;
  private static final int KEPT = 300;
  private static final int HOT = 20;
  private static final int REQUESTS = 200_000;

  private final List<Path> files = new ArrayList<>();

  public CacheRace(Path folder) throws IOException {
    for (int i = 0; i < HOT + 4_000; i++) {
      files.add(Files.write(folder.resolve(i + ".jpg"), new byte[BYTES]));
    }
  }

  public double[] ours() {
    ImageCache cache = new ImageCache((long) KEPT * BYTES, Caffeine.newBuilder());
    return run((file, load) -> cache.get(file, false, load));
  }

  /** It too sees a changed file, and loads each once. */
  public double[] locked() {
    ReadWriteLock lock = new ReentrantReadWriteLock();
    Map<Object, byte[]> images = new LinkedHashMap<>();
    return run(
        (file, load) -> {
          Object key = List.of(file, Stamp.of(file));
          byte[] image;
          lock.readLock().lock();
          try {
            image = images.get(key);
          } finally {
            lock.readLock().unlock();
          }
          if (image != null) {
            return image;
          }
          lock.writeLock().lock();
          try {
            image = images.containsKey(key) ? requireNonNull(images.get(key)) : load.run();
            images.put(key, image);
            if (images.size() > KEPT) {
              images.remove(images.keySet().iterator().next());
            }
            return image;
          } finally {
            lock.writeLock().unlock();
          }
        });
  }

  private double[] run(Cache cache) {
    Histogram reads = new ConcurrentHistogram(SECONDS.toNanos(10), 2);
    long start = System.nanoTime();
    IntStream.range(0, 2)
        .mapToObj(
            seed ->
                CompletableFuture.runAsync(
                    () -> request(cache, new Random(seed), reads),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    return new double[] {
      2e6 * REQUESTS / (double) (System.nanoTime() - start), reads.getValueAtPercentile(99.9) / 1e3
    };
  }

  private void request(Cache cache, Random random, Histogram reads) {
    for (int i = 0; i < REQUESTS; i++) {
      boolean hot = i % 10 != 0;
      Path file = files.get(hot ? random.nextInt(HOT) : HOT + random.nextInt(files.size() - HOT));
      long start = System.nanoTime();
      try {
        if (cache.get(file, () -> Files.readAllBytes(file)).length != BYTES) {
          throw new IOException("The image is wrong.");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (hot) {
        reads.recordValue(System.nanoTime() - start);
      }
    }
  }
}
