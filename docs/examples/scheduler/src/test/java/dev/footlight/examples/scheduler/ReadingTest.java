package dev.footlight.examples.scheduler;
import dev.footlight.testing.SchedulerExtension;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import dev.footlight.testing.TestScheduler;
import org.junit.jupiter.api.Test;
import dev.footlight.testing.Interleaved;

import static org.junit.jupiter.api.Assertions.assertEquals;
@ExtendWith(SchedulerExtension.class)
class ReadingTest {
  private final Reading reading = new Reading();

  @Interleaved
  void everyLineArrives_inOrder(TestScheduler ui) {
    reading.start(ui, ui.executor(), List.of("a", "b", "c"));

    ui.runUntilIdle();

    assertEquals(List.of("a", "b", "c"), reading.lines);
    assertEquals("3 lines", reading.status);
  }

  @Test
  void cancelledAfterTheWorkerIsDone_itStillNeverSucceeds(TestScheduler ui) {
    var job = reading.start(ui, ui.executor(), List.of("a"));
    ui.runBackground();

    job.cancel();
    ui.runUntilIdle();

    assertEquals("Cancelled", reading.status);
  }
}
