package dev.footlight.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SchedulersTest {
  private final List<Object> log = new ArrayList<>();

  @Test
  void synchronous_runsAtOnce_butATaskPostedFromATaskRunsAfterIt() {
    var ui = new SynchronousScheduler();

    ui.post(
        () -> {
          ui.post(() -> log.add("inner"));
          log.add("outer");
        });
    ui.background(ui.executor(), progress -> "result").onSuccess(log::add).start();

    assertThat(log).containsExactly("outer", "inner", "result");
  }

  @Test
  void timersWaitForTimeToMove_andEachRunsAtItsOwnMoment() {
    var ui = new SynchronousScheduler();
    var start = ui.now();
    ui.repeat(Duration.ofSeconds(2), () -> log.add(Duration.between(start, ui.now()).toSeconds()));
    assertThat(log).isEmpty();

    ui.advanceBy(Duration.ofSeconds(5));

    assertThat(log).containsExactly(2L, 4L);
    assertThat(ui.pendingTimers()).isOne();
  }

  @Test
  void aDebounceWaitsForAPause_andAThrottleKeepsTheLastRequest() {
    var ui = new SynchronousScheduler();
    var start = ui.now();
    var debounce =
        ui.debounce(
            Duration.ofMillis(100),
            () -> log.add("debounced " + Duration.between(start, ui.now()).toMillis()));
    var throttle =
        ui.throttle(
            Duration.ofMillis(100),
            () -> log.add("throttled " + Duration.between(start, ui.now()).toMillis()));

    for (int i = 0; i < 3; i++) {
      debounce.request();
      throttle.request();
      ui.advanceBy(Duration.ofMillis(60));
    }
    ui.advanceBy(Duration.ofSeconds(1));

    assertThat(log)
        .containsExactly("throttled 0", "throttled 100", "throttled 200", "debounced 220");
  }

  @Test
  void theTestScheduler_runsEachRoleOnlyWhenTold_andCatchesAWrongThread() {
    var ui = new TestScheduler();
    ui.background(
            ui.executor(),
            progress -> {
              ui.checkUiThread();
              return 1;
            })
        .onFailure(log::add)
        .start();

    ui.runUi();
    ui.runBackground();
    assertThat(log).isEmpty();
    ui.runUi();

    assertThat(log).singleElement().isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theSameSeedGivesTheSameOrder_andOthersGiveOthers() {
    assertThat(order(3)).isEqualTo(order(3));
    assertThat(LongStream.range(0, 60).mapToObj(SchedulersTest::order).distinct()).hasSize(6);
  }

  private static List<Integer> order(long seed) {
    var ui = TestScheduler.seeded(seed);
    var order = new ArrayList<Integer>();
    IntStream.range(0, 3)
        .forEach(i -> ui.background(ui.executor(), progress -> i).onSuccess(order::add).start());
    ui.runUntilIdle();
    return order;
  }
}
