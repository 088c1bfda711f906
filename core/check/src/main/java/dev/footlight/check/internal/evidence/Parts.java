package dev.footlight.check.internal.evidence;

import static dev.footlight.check.internal.shapes.Numbers.square;
import static java.util.Comparator.comparingDouble;

import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Mixture;
import dev.footlight.check.internal.shapes.Parallel;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Sample;
import dev.footlight.check.internal.shapes.Training;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * For each point, a mixture over it and its nearest few. A knee has few poses where a whole body
 * has many, so these see a small move in a jointed body that the whole hides.
 */
final class Parts {
  private static final int SIZE = 7;
  private static final int FEWEST_LABELLED = 4;
  private static final int MOST_SAMPLES = 2500;
  private static final int FEWEST_SAMPLES = 200;

  /** Denser shapes have so many near neighbours that the whole sees a small move. */
  private static final int MOST_POINTS = 50;

  /** The first point is the one that it judges. */
  private record Part(int[] points, List<Mixture> byFold) {}

  private final List<Optional<Part>> parts;

  Parts(List<Sample> samples, Parallel parallel) {
    int points = samples.isEmpty() ? 0 : samples.get(0).pose().size();
    boolean helps = points > SIZE + 1 && points <= MOST_POINTS;
    parts = parallel.map(helps ? points : 0, point -> learn(point, samples, parallel));
  }

  /** What the point's nearest few say of it, in the pose's units. */
  Optional<Guess> guess(Pose pose, int fold, int point) {
    return parts.isEmpty() ? Optional.empty() : parts.get(point).flatMap(p -> guess(p, pose, fold));
  }

  private static Optional<Guess> guess(Part part, Pose whole, int fold) {
    Pose pose = whole.part(part.points);
    if (!isUsable(pose)) {
      return Optional.empty();
    }
    Guess guess = part.byFold.get(fold).match(pose).guess(0);
    return Optional.of(
        new Guess(
            guess.doubt(),
            pose.toPixelX(guess.x()),
            pose.toPixelY(guess.y()),
            guess.variance() * square(pose.unit())));
  }

  private static boolean isUsable(Pose part) {
    return part.has(0) && part.labelled() >= FEWEST_LABELLED && !part.isCollapsed();
  }

  private static Optional<Part> learn(int point, List<Sample> samples, Parallel parallel) {
    int[] points = nearest(point, samples);
    List<Sample> own =
        samples.stream()
            .map(sample -> new Sample(sample.pose().part(points), sample.fold()))
            .filter(sample -> isUsable(sample.pose()))
            .limit(MOST_SAMPLES)
            .toList();
    return own.size() < FEWEST_SAMPLES
        ? Optional.empty()
        : Optional.of(new Part(points, Training.learn(own, point, parallel)));
  }

  private static int[] nearest(int point, List<Sample> samples) {
    double[] gaps = new double[samples.get(0).pose().size()];
    for (Sample sample : samples) {
      Pose pose = sample.pose();
      for (int other = 0; other < gaps.length && pose.has(point); other++) {
        gaps[other] += pose.has(other) ? Math.min(2, Math.sqrt(pose.squaredGap(point, other))) : 2;
      }
    }
    return IntStream.range(0, gaps.length)
        .boxed()
        .sorted(comparingDouble(other -> other == point ? -1 : gaps[other]))
        .limit(SIZE)
        .mapToInt(other -> other)
        .toArray();
  }
}
