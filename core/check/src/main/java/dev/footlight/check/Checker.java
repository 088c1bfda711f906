package dev.footlight.check;

import static java.util.Objects.requireNonNull;

import dev.footlight.check.internal.Inspection;
import dev.footlight.check.internal.Workers;
import dev.footlight.model.Dataset;
import dev.footlight.model.Suspect;
import dev.footlight.scheduler.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/**
 * Finds the shapes of a dataset that are probably labelled wrong. It reads no image. The same
 * dataset always gives the same findings, on any number of threads.
 *
 * <pre>{@code
 * Findings findings = Checker.on(ForkJoinPool.commonPool()).check(dataset);
 * }</pre>
 */
public final class Checker {
  private final Executor executor;
  private final double leastScore;

  private Checker(Executor executor, double leastScore) {
    this.executor = executor;
    this.leastScore = leastScore;
  }

  /**
   * A checker that lists {@linkplain Suspect#LIKELY likely} mistakes. It works on the calling
   * thread, and asks the executor for help on the other cores. It never waits for a task to start,
   * so it may itself run on that executor.
   */
  public static Checker on(Executor executor) {
    return new Checker(requireNonNull(executor), Suspect.LIKELY);
  }

  /**
   * A checker that lists down to that score, such as {@link Suspect#POSSIBLE}. Negative infinity
   * ranks every shape that can be judged.
   */
  public Checker downTo(double score) {
    if (Double.isNaN(score)) {
      throw new IllegalArgumentException("The least score must be a number.");
    }
    return new Checker(executor, score);
  }

  /** Blocks until every shape is judged. */
  public Findings check(Dataset dataset) {
    return check(dataset, Progress.ignored());
  }

  /**
   * As {@link #check(Dataset)}. Reports come from any of the working threads, one at a time. Throws
   * {@link CancellationException} soon after {@code progress} is cancelled.
   */
  public Findings check(Dataset dataset, Progress progress) {
    Inspection inspection = new Inspection(dataset, new Workers(executor, progress));
    return new Findings(inspection.suspects(leastScore), inspection.notes());
  }
}
