package dev.footlight.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.support.SchedulerContract;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

class TestSchedulerTest extends SchedulerContract {
  private final TestScheduler scheduler = new TestScheduler();

  @Override
  public UiScope create() {
    return scheduler;
  }

  @Override
  public Executor worker() {
    return scheduler.executor();
  }

  @Override
  public void until(BooleanSupplier condition) {
    for (int i = 0; i < 1000 && !condition.getAsBoolean(); i++) {
      scheduler.advanceBy(Duration.ofMillis(1));
      errors.addAll(scheduler.takeErrors());
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
