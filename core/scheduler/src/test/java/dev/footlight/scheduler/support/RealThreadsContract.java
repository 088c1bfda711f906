package dev.footlight.scheduler.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.scheduler.Channel;
import dev.footlight.scheduler.Watchdog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What only real threads can show. */
public abstract class RealThreadsContract extends SchedulerContract {
  private final ExecutorService workers = Executors.newCachedThreadPool();

  @Override
  public Executor worker() {
    return workers;
  }

  @Override
  public void until(BooleanSupplier condition) {
    Wait.until(condition::getAsBoolean);
  }

  @AfterEach
  void stopWorkers() {
    workers.shutdownNow();
  }

  /**
   * Each thread often waits for its last post, so a lost wake-up cannot hide behind a later one.
   */
  @Test
  void manyPostingThreads_loseNoTaskAndNoWakeUp() {
    var next = new int[8];
    var posters =
        IntStream.range(0, next.length)
            .mapToObj(thread -> CompletableFuture.runAsync(() -> postMany(thread, next), workers))
            .toList();

    posters.forEach(Wait::get);
    assertThat(result(ui.call(next::clone))).containsOnly(10_000);
  }

  private void postMany(int thread, int[] next) {
    var random = new Random(thread);
    for (int i = 0; i < 10_000; i++) {
      int expected = i;
      ui.post(() -> assertThat(next[thread]++).isEqualTo(expected));
      if (random.nextInt(8) == 0) {
        Wait.get(ui.call(() -> true));
      }
    }
  }

  @Test
  void aFullChannel_makesAWorkerWait_andLosesNothing() {
    var received = new ArrayList<Integer>();
    var channel =
        ui.<Integer>channel(
            16,
            Channel.WhenFull.WAIT,
            batch -> {
              assertThat(batch).hasSizeLessThanOrEqualTo(16);
              received.addAll(batch);
            });

    onWorker(() -> IntStream.range(0, 5000).forEach(channel::send));

    Wait.until(() -> Wait.get(ui.call(received::size)) == 5000);
    assertThat(received).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void cancellingInterruptsWorkThatIsRunning() {
    var started = new CompletableFuture<Boolean>();
    var job =
        ui.background(
                workers,
                progress -> {
                  started.complete(true);
                  try {
                    return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
                  } finally {
                    log.add(progress.isCancelled());
                  }
                })
            .start();
    result(started);

    job.cancel();

    until(() -> log.equals(List.of(true)));
  }

  @Test
  void nobodyKnowsWhyTheWindowFroze_untilTheWatchdogLogsItsStack() {
    var named = new CompletableFuture<String>();
    Consumer<String> reports =
        report -> {
          if (report.contains("theCulprit")) {
            named.complete(report);
          }
        };
    var watchdog = result(ui.call(() -> Watchdog.start(ui, Duration.ofMillis(30), reports)));

    try (watchdog) {
      onUi(() -> theCulprit(named));
    }

    assertThat(result(named)).contains("stalled for");
  }

  private static void theCulprit(CompletableFuture<String> until) {
    Wait.get(until);
  }
}
