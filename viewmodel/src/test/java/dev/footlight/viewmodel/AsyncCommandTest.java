package dev.footlight.viewmodel;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.TestScheduler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SchedulerExtension.class)
class AsyncCommandTest {
  private final List<String> results = new ArrayList<>();

  @Test
  void aButtonThatIsPressedTwice_runsOnce(TestScheduler ui) {
    var command =
        AsyncCommand.<String>inBackground(
            ui,
            ui.executor(),
            () ->
                progress -> {
                  progress.report(0.5);
                  return "done";
                },
            results::add);
    var progress = new ArrayList<Number>();
    command.progressProperty().addListener((property, before, now) -> progress.add(now));

    command.execute();
    command.execute();
    assertThat(command.isRunning() && command.isNotExecutable()).isTrue();
    ui.runUntilIdle();

    assertThat(results).containsExactly("done");
    assertThat(progress).containsExactly(-1.0, 0.5, 1.0);
    assertThat(command.isExecutable()).isTrue();
  }

  @Test
  void aFailure_isShownUntilTheNextRun(TestScheduler ui) {
    var command =
        AsyncCommand.<String>of(ui, () -> failedFuture(new IOException("No disk.")), results::add);

    command.execute();
    ui.runUntilIdle();
    assertThat(command.errorProperty().get()).isEqualTo("No disk.");

    command.execute();
    assertThat(command.errorProperty().get()).isEmpty();
  }

  @Test
  void cancelled_itHasNoOutcome(TestScheduler ui) {
    var command =
        AsyncCommand.<String>inBackground(
            ui, ui.executor(), () -> progress -> "late", results::add);
    command.execute();
    ui.runBackground();

    command.cancel();
    ui.runUntilIdle();

    assertThat(results).isEmpty();
    assertThat(command.isRunning()).isFalse();
  }
}
