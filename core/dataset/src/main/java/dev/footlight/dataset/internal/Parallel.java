package dev.footlight.dataset.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a step for each index on threads of its own, since the steps block on the disk. */
final class Parallel {
  private static final int FEWEST_A_THREAD = 32;

  private Parallel() {}

  private static CompletableFuture<Void> start(Runnable work, String name) {
    return CompletableFuture.runAsync(work, task -> new Thread(task, name).start());
  }

  static <T> List<T> map(int size, int threads, IntFunction<T> step) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(size);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
              results.set(index, step.apply(index));
            }
          } finally {
            // After a failure this stops the other threads.
            next.set(size);
          }
        };
    List<CompletableFuture<Void>> helpers =
        IntStream.range(1, Math.min(threads, size / FEWEST_A_THREAD))
            .mapToObj(number -> start(work, "footlight-reader-" + number))
            .toList();
    work.run();
    try {
      helpers.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return IntStream.range(0, size).mapToObj(results::get).toList();
  }
}
