package dev.footlight.examples.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Draft;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.Interleaved;
import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.SynchronousScheduler;
import dev.footlight.testing.TestScheduler;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SchedulerExtension.class)
class FinderViewModelTest {
  @Test
  void typing_searchesAfterAPause(SynchronousScheduler ui) {
    var rooms = new FakeRoomService(ui, "ana");
    var finder = new FinderViewModel(rooms, ui);
    rooms.join("bo").publish("lobby", Draft.of("The chin is off")).join();

    finder.query.set("chin");
    assertThat(finder.hits).isEmpty();

    ui.advanceBy(Duration.ofMillis(300));
    assertThat(finder.hits).containsExactly("The chin is off");
  }

  @Test
  void aRefusal_isShown(SynchronousScheduler ui) {
    var rooms = new FakeRoomService(ui, "ana");
    var finder = new FinderViewModel(rooms, ui);
    rooms.refuseNext("Not now.");

    finder.query.set("chin");
    ui.advanceBy(Duration.ofMillis(300));

    assertThat(finder.error.get()).isEqualTo("Not now.");
  }

  @Interleaved
  void aSlowOldSearch_neverOverwritesANewOne(TestScheduler ui) {
    var rooms = new FakeRoomService(ui, "ana");
    var finder = new FinderViewModel(rooms, ui);
    ui.await(rooms.publish("lobby", Draft.of("chin")));
    ui.await(rooms.publish("lobby", Draft.of("nose")));

    rooms.delayAnswers(Duration.ofSeconds(5));
    finder.query.set("chin");
    ui.advanceBy(Duration.ofSeconds(1));
    rooms.delayAnswers(Duration.ZERO);
    finder.query.set("nose");
    ui.advanceBy(Duration.ofSeconds(10));

    assertThat(finder.hits).containsExactly("nose");
  }
}
