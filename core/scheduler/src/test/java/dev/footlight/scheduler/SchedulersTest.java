package dev.footlight.scheduler;

import dev.footlight.scheduler.support.RealThreadsContract;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Nested;

class SchedulersTest {

  @Nested
  class OnSwing extends RealThreadsContract {
    @Override
    public UiScope create() {
      return UiScheduler.builder(SwingUtilities::invokeLater, SwingUtilities::isEventDispatchThread)
          .onError(errors::add)
          .build();
    }
  }

  @Nested
  class OnAPlainThread extends RealThreadsContract {
    @Override
    public UiScope create() {
      var made = UiScheduler.onNewThread("plain");
      made.post(
          () ->
              Thread.currentThread()
                  .setUncaughtExceptionHandler((thread, error) -> errors.add(error)));
      return made;
    }
  }
}
