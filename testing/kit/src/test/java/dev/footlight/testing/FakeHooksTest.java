package dev.footlight.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Draft;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SchedulerExtension.class)
class FakeHooksTest {
  @Test
  void aDelayedAnswerComesWhenTimeHasMoved(SynchronousScheduler ui, FakeRoomService rooms) {
    rooms.delayAnswers(Duration.ofSeconds(2));

    var sent = rooms.publish("lobby", Draft.of("hi"));

    assertThat(sent).isNotDone();
    ui.advanceBy(Duration.ofSeconds(2));
    assertThat(sent).isCompleted();
  }

  @Test
  void aRefusedCallHasNoEffect_andTheNextGoesThrough(FakeRoomService rooms) {
    rooms.refuseNext("No.");

    assertThatThrownBy(rooms.publish("lobby", Draft.of("one"))::join).hasRootCauseMessage("No.");
    assertThat(rooms.publish("lobby", Draft.of("two")).join().seq()).isOne();
  }
}
