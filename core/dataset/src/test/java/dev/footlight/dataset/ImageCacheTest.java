package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ImageCacheTest {
  private final AtomicLong nanos = new AtomicLong();
  private final AtomicInteger loads = new AtomicInteger();
  private final ImageCache cache =
      new ImageCache(250, Caffeine.newBuilder().ticker(nanos::get).executor(Runnable::run));

  private byte[] get(String name) throws IOException {
    return cache.get(
        Path.of(name),
        false,
        () -> {
          loads.incrementAndGet();
          return new byte[100];
        });
  }

  @Test
  void itHoldsNoMoreBytesThanItsBound() throws Exception {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 10; i++) {
        get("image" + i);
      }
    }
    assertThat(loads.get()).isGreaterThanOrEqualTo(18);
  }

  @Test
  void anImageIsKeptUntilItExpires() throws Exception {
    assertThat(get("a")).isSameAs(get("a"));
    nanos.addAndGet(ImageCache.KEPT_FOR.plusSeconds(1).toNanos());
    get("a");
    assertThat(loads).hasValue(2);
  }

  @Test
  void aSlowLoadIsSharedAndHoldsUpNoOtherImage() throws Exception {
    var started = new CompletableFuture<Boolean>();
    var loaded = new CompletableFuture<byte[]>();
    var first =
        new FutureTask<>(
            () ->
                cache.get(
                    Path.of("slow"),
                    false,
                    () -> {
                      started.complete(true);
                      return loaded.join();
                    }));
    new Thread(first).start();
    started.join();
    var second = new FutureTask<>(() -> get("slow"));
    new Thread(second).start();

    assertThat(get("other")).hasSize(100);
    loaded.complete(new byte[7]);

    assertThat(second.get()).isSameAs(first.get()).hasSize(7);
    assertThat(loads).hasValue(1);
  }

  @Test
  void aFailedLoadIsTriedAgain() throws Exception {
    assertThatThrownBy(
            () ->
                cache.get(
                    Path.of("a"),
                    false,
                    () -> {
                      throw new IOException("busy");
                    }))
        .hasMessage("busy");
    assertThat(get("a")).hasSize(100);
  }
}
