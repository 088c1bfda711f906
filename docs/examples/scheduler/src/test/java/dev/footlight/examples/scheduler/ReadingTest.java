package dev.footlight.examples.scheduler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.footlight.testing.Interleaved;
import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.TestScheduler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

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
