package dev.footlight.check;

import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Shapes of one invented kind: points in mirrored pairs, which bend in three ways. */
final class Animals {
  private static final int BENDS = 3;

  private final Random random;
  private final int points;
  private final double[][] basis;
  private List<String> names = List.of();
  private String label = "";

  Animals(int points, long seed) {
    this.points = points;
    random = new Random(seed);
    basis = new double[1 + BENDS][2 * points];
    for (int j = 0; j < points; j++) {
      boolean twin = j % 2 == 1;
      basis[0][2 * j] = twin ? -basis[0][2 * j - 2] : 0.3 + 0.7 * random.nextDouble();
      basis[0][2 * j + 1] = 2.0 * (j - j % 2) / points - 1;
      for (int bend = 1; bend <= BENDS; bend++) {
        basis[bend][2 * j] = 0.03 * random.nextGaussian();
        basis[bend][2 * j + 1] = 0.03 * random.nextGaussian();
      }
    }
  }

  /** As left_0, right_0, left_1 and so on. */
  Animals named() {
    names =
        IntStream.range(0, points)
            .mapToObj(j -> (j % 2 == 0 ? "left_" : "right_") + j / 2)
            .toList();
    return this;
  }

  Animals labelled(String label) {
    this.label = label;
    return this;
  }

  /** Takes the symmetry out, so that only names or a file can tell left from right. */
  Animals lopsided() {
    for (int i = 0; i < 2 * points; i++) {
      basis[0][i] += 0.25 * random.nextGaussian();
    }
    return this;
  }

  /** Each anywhere, in any direction, and about 100 to 300 pixels from its middle to its end. */
  List<Shape> herd(int count) {
    List<Shape> herd = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] bends = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      herd.add(
          at(
              random.nextDouble(4000),
              random.nextDouble(4000),
              random.nextDouble(100, 300),
              random.nextDouble(2 * Math.PI),
              bends));
    }
    return herd;
  }

  /** One that walks and turns. Its last point wanders slowly, whatever the others do. */
  List<Shape> film(int frames) {
    List<Shape> film = new ArrayList<>();
    for (int t = 0; t < frames; t++) {
      double[] bends = {Math.sin(t / 7.0), Math.sin(t / 11.0), Math.cos(t / 5.0)};
      Shape shape = at(500 + 3 * t, 500, 200, t / 50.0, bends);
      film.add(Spoil.move(shape, points - 1, 70 * Math.sin(t / 9.0), 70 * Math.sin(t / 14.0)));
    }
    return film;
  }

  private Shape at(double middleX, double middleY, double size, double turn, double[] bends) {
    Shape.Builder shape = Shape.builder().label(label).names(names);
    for (int j = 0; j < points; j++) {
      double x = coordinate(2 * j, bends) * size;
      double y = coordinate(2 * j + 1, bends) * size;
      shape.point(
          middleX + x * Math.cos(turn) - y * Math.sin(turn),
          middleY + x * Math.sin(turn) + y * Math.cos(turn));
    }
    return shape.build();
  }

  private double coordinate(int i, double[] bends) {
    double value = basis[0][i] + 0.006 * random.nextGaussian();
    for (int bend = 0; bend < BENDS; bend++) {
      value += bends[bend] * basis[1 + bend][i];
    }
    return value;
  }
}
