package dev.footlight.check.internal.mistakes;

import static java.util.Comparator.comparingDouble;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.shapes.Guess;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect.Fault;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A shape that is being judged, and what is thought of each of its points. */
public final class Subject {
  final Shape shape;
  final Pose pose;
  final double diagonal;
  private final @Nullable Guess[] guesses;

  public Subject(Shape shape, Pose pose, Evidence evidence) {
    this.shape = shape;
    this.pose = pose;
    diagonal = pose.diagonal();
    guesses = evidence.guesses();
  }

  @Nullable Guess guess(int point) {
    return guesses[point];
  }

  double doubt(int point) {
    Guess guess = guesses[point];
    return guess == null ? Double.NEGATIVE_INFINITY : guess.doubt();
  }

  /** The labelled points, the most doubtful first. */
  IntStream byDoubt() {
    return IntStream.range(0, pose.size())
        .filter(pose::has)
        .boxed()
        .sorted(comparingDouble(point -> -doubt(point)))
        .mapToInt(point -> point);
  }

  String name(int point) {
    String name = shape.name(point);
    return name.chars().allMatch(Character::isDigit)
        ? "point " + (name.isEmpty() ? point : name)
        : name;
  }

  /** The point, put where the guess has it. */
  Fault placed(int point, Guess guess) {
    return new Fault(
        point,
        Optional.of(new Point(tidy(pose.toPixelX(guess.x())), tidy(pose.toPixelY(guess.y())))));
  }

  /** To a hundredth of a pixel, unless the shape is so small or far that this would matter. */
  private double tidy(double value) {
    return pose.unit() < 10 || Math.abs(value) > 1e12 ? value : Math.rint(value * 100) / 100 + 0.0;
  }

  /** The points that the change moves, the farthest first, and those that it unlabels last. */
  List<Fault> faults(Relabelling change) {
    return IntStream.range(0, change.size())
        .filter(i -> !shape.point(change.point(i)).equals(shape.point(change.source(i))))
        .boxed()
        .sorted(comparingDouble(i -> -stride(change.point(i), change.source(i))))
        .map(i -> new Fault(change.point(i), shape.point(change.source(i))))
        .toList();
  }

  private double stride(int point, int source) {
    if (!pose.has(source)) {
      return -2;
    }
    return pose.has(point) ? pose.squaredGap(point, source) : -1;
  }
}
