package dev.footlight.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Suspect;
import dev.footlight.scheduler.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private final Frames frames = new Frames(new Animals(10, 1).herd(600));
  private final List<Double> reports = new ArrayList<>();

  @Test
  @Tag("slow")
  void findingsAreTheSameOnAnyThreads_evenFromTheExecutorsOwnOrWithNone() throws Exception {
    frames.spoil(7, Spoil::flip);
    var alone = frames.rankAll();
    for (int threads : List.of(1, 4)) {
      var pool = Executors.newFixedThreadPool(threads);
      try {
        var checker = Checker.on(pool).downTo(Double.NEGATIVE_INFINITY);
        assertThat(pool.submit(() -> checker.check(frames)).get()).isEqualTo(alone);
      } finally {
        pool.shutdown();
      }
    }
    var refused =
        Checker.on(
            task -> {
              throw new RejectedExecutionException();
            });
    assertThat(refused.check(frames).suspects()).containsExactly(alone.suspects().get(0));
  }

  @Test
  void progressRisesToOne() {
    Checker.on(Runnable::run).check(frames, reports::add);

    assertThat(reports).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
  }

  @Test
  void aCancelledCheckStops() {
    var cancelsAtOnce =
        new Progress() {
          @Override
          public void report(double fraction) {
            reports.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return !reports.isEmpty();
          }
        };

    assertThatThrownBy(() -> Checker.on(Runnable::run).check(frames, cancelsAtOnce))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).hasSize(1);
  }

  @Test
  @Tag("slow")
  void aLowerScoreWidensTheSameList() {
    for (int i = 0; i < 30; i++) {
      int pixels = i;
      frames.spoil(i, shape -> Spoil.move(shape, 2, pixels, 0));
    }

    var possible = Checker.on(Runnable::run).downTo(Suspect.POSSIBLE).check(frames).suspects();

    assertThat(possible).anyMatch(suspect -> !suspect.isLikely());
    assertThat(possible.stream().filter(Suspect::isLikely)).isEqualTo(frames.suspects());
  }
}
