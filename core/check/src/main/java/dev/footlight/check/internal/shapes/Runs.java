package dev.footlight.check.internal.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Searches all runs of labelled points for the one whose shift most lowers a fit's distance. */
final class Runs {
  private Runs() {}

  static List<Relabelling> bestShifts(Fit fit) {
    return fit.aligned.pose.labelledUpAndDown().stream()
        .flatMap(order -> best(fit, order).stream())
        .toList();
  }

  /**
   * All but a run's last point take the same step whatever the run, so running sums price each run
   * in constant time.
   */
  private static Optional<Relabelling> best(Fit fit, int[] order) {
    Fit.Step[] steps = new Fit.Step[order.length];
    // For each step, its product with the later steps so far.
    double[] withLater = new double[order.length];
    double least = 0;
    int[] run = {};
    for (int last = 1; last < order.length; last++) {
      steps[last - 1] = fit.step(order[last - 1], order[last]);
      Fit.Step across = new Fit.Step(order[last], 1, 0);
      Fit.Step downward = new Fit.Step(order[last], 0, 1);
      double stepped = 0;
      double withX = 0;
      double withY = 0;
      for (int first = last - 1; first >= 0; first--) {
        Fit.Step step = steps[first];
        withLater[first] += fit.product(step, steps[last - 1]) * (first == last - 1 ? 1 : 2);
        stepped += 2 * fit.along(step) + withLater[first];
        withX += fit.product(step, across);
        withY += fit.product(step, downward);
        Fit.Step back = fit.step(order[last], order[first]);
        double change =
            stepped
                + 2 * (fit.along(back) + back.x() * withX + back.y() * withY)
                + fit.product(back, back);
        if (last - first >= 2 && change < least) {
          least = change;
          run = Arrays.copyOfRange(order, first, last + 1);
        }
      }
    }
    return run.length == 0 ? Optional.empty() : Optional.of(Relabelling.cycle(run));
  }
}
