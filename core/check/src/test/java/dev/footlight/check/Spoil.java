package dev.footlight.check;

import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes mistakes, and mends them as a suspect says. */
final class Spoil {
  private Spoil() {}

  static Shape put(Shape shape, int point, Optional<Point> place) {
    return edit(shape, points -> points.set(point, place));
  }

  static Shape move(Shape shape, int point, double right, double down) {
    return put(shape, point, Optional.of(new Point(shape.x(point) + right, shape.y(point) + down)));
  }

  static Shape swap(Shape shape, int a, int b) {
    return edit(shape, points -> Collections.swap(points, a, b));
  }

  static Shape flip(Shape shape) {
    return edit(
        shape,
        points ->
            IntStream.range(0, points.size() / 2)
                .forEach(pair -> Collections.swap(points, 2 * pair, 2 * pair + 1)));
  }

  static Shape shift(Shape shape, int first, int last, int by) {
    return edit(shape, points -> Collections.rotate(points.subList(first, last + 1), by));
  }

  static Shape map(Shape shape, UnaryOperator<Point> change) {
    return edit(shape, points -> points.replaceAll(point -> point.map(change)));
  }

  static Shape mend(Shape shape, Suspect suspect) {
    return edit(
        shape,
        points -> suspect.points().forEach(fault -> points.set(fault.point(), fault.shouldBe())));
  }

  static Shape edit(Shape shape, Consumer<List<Optional<Point>>> change) {
    var points = new ArrayList<>(IntStream.range(0, shape.size()).mapToObj(shape::point).toList());
    change.accept(points);
    var edited = Shape.builder().label(shape.label()).names(shape.names());
    points.forEach(
        point ->
            point.ifPresentOrElse(at -> edited.point(at.x(), at.y()), edited::unlabelledPoint));
    return edited.build();
  }
}
