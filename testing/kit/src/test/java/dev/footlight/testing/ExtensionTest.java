package dev.footlight.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.footlight.scheduler.UiScheduler;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs tests that are meant to fail, and looks at how they do. */
class ExtensionTest {
  /** Wrong on purpose: nothing stops an older search from finishing last. */
  static final class RacySearch {
    String shown = "";

    void search(String query, UiScheduler ui, Executor executor) {
      ui.background(executor, progress -> "results for " + query)
          .onSuccess(results -> shown = results)
          .start();
    }
  }

  @ExtendWith(SchedulerExtension.class)
  static class Examples {
    @Test
    void racySynchronously(SynchronousScheduler ui) {
      var model = new RacySearch();
      Stream.of("n", "nose").forEach(query -> model.search(query, ui, ui.executor()));
      assertThat(model.shown).isEqualTo("results for nose");
    }

    @Interleaved(runs = 20)
    void racyInterleaved(TestScheduler ui) {
      var model = new RacySearch();
      Stream.of("n", "nose").forEach(query -> model.search(query, ui, ui.executor()));
      ui.runUntilIdle();
      assertThat(model.shown).isEqualTo("results for nose");
    }

    @Test
    void leavesAnError(SynchronousScheduler ui) {
      ui.post(
          () -> {
            throw new IllegalStateException("nobody handles this");
          });
    }
  }

  private static List<String> failures(
      String method, Class<?> parameter, Map<String, String> settings) {
    var tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameters(settings)
            .selectors(selectMethod(Examples.class, method, parameter))
            .execute()
            .testEvents();
    assertThat(tests.finished().count()).isPositive();
    return tests
        .failed()
        .map(
            event ->
                event
                    .getRequiredPayload(TestExecutionResult.class)
                    .getThrowable()
                    .orElseThrow()
                    .getMessage())
        .toList();
  }

  @Test
  void interleavingCatchesARaceThatTheSynchronousSchedulerPasses_andItsSeedReplaysIt() {
    assertThat(failures("racySynchronously", SynchronousScheduler.class, Map.of())).isEmpty();

    var caught = failures("racyInterleaved", TestScheduler.class, Map.of());

    assertThat(caught).hasSizeBetween(1, 19);
    var seed =
        Pattern.compile("seed = (\\d+)")
            .matcher(caught.get(0))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(failures("racyInterleaved", TestScheduler.class, Map.of("footlight.seed", seed)))
        .containsExactly(caught.get(0));
  }

  @Test
  void anUnhandledErrorFailsTheTest() {
    assertThat(failures("leavesAnError", SynchronousScheduler.class, Map.of()))
        .singleElement()
        .asString()
        .contains("nobody handles this");
  }
}
