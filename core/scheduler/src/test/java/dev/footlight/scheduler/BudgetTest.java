package dev.footlight.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The test plays the toolkit and the clock, so it sees each wake-up. */
class BudgetTest implements TimeSource {
  private final Queue<Runnable> toolkit = new ArrayDeque<>();
  private final UiScope ui =
      UiScheduler.builder(toolkit::add, () -> true).time(this).budget(Duration.ofMillis(4)).build();
  private long nanos;
  private int done;

  @Override
  public Instant now() {
    return Instant.EPOCH.plusNanos(nanos);
  }

  @Override
  public long nanoTime() {
    return nanos;
  }

  @Override
  public Cancellable wakeAfter(Duration delay, Runnable wake) {
    throw new UnsupportedOperationException();
  }

  @Test
  void aFloodOfPostsFreezesNoWindow_becauseEachWakeUpYieldsAtItsBudget() {
    for (int i = 0; i < 1000; i++) {
      ui.post(
          () -> {
            nanos += 100_000;
            done++;
          });
    }
    assertThat(toolkit).hasSize(1);

    toolkit.remove().run();

    assertThat(done).isEqualTo(40);
    assertThat(toolkit).hasSize(1);
  }

  @Test
  void aChannelsBatchesFitTheBudget() {
    var sizes = new ArrayList<Integer>();
    var channel =
        ui.<Integer>channel(
            10_000,
            Channel.WhenFull.FAIL,
            batch -> {
              sizes.add(batch.size());
              nanos += batch.size() * 100_000L;
            });
    IntStream.range(0, 1000).forEach(channel::send);

    while (!toolkit.isEmpty()) {
      toolkit.remove().run();
    }

    assertThat(sizes.subList(1, sizes.size() - 1)).containsOnly(40);
    assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(1000);
  }

  @Test
  void aTaskThatRunsANestedEventLoop_doesNotHoldUpThoseBehindIt() {
    ui.post(
        () -> {
          toolkit.remove().run();
          done *= 10;
        });
    ui.post(() -> done++);

    toolkit.remove().run();

    assertThat(done).isEqualTo(10);
  }
}
