package dev.footlight.cli.internal.demo;

import dev.footlight.model.Point;
import java.util.ArrayList;
import java.util.List;

/** The 68 landmarks of a face in one pose and expression, on a canvas. */
final class Face {
  static final int WIDTH = 800;
  static final int HEIGHT = 640;

  /** Angles are in radians, and the rest runs from about 0 to 1. */
  record Look(
      double yaw,
      double pitch,
      double roll,
      double smile,
      double mouthOpen,
      double eyesOpen,
      double brows) {}

  final Look look;
  final List<Point> points = new ArrayList<>();

  Face(Look look) {
    this.look = look;
    for (int i = 0; i <= 16; i++) {
      double down = Math.sin(Math.PI * i / 16);
      add(
          -Math.cos(Math.PI * i / 16) * (1 - 0.1 * down * down),
          -0.15 + down * (1.3 + 0.1 * look.mouthOpen()),
          0.45 * down * down * down);
    }
    for (int i = 0; i < 10; i++) {
      int fromNose = i < 5 ? 4 - i : i - 5;
      add(
          (i < 5 ? -1 : 1) * (0.17 + 0.14 * fromNose),
          -0.44 - 0.1 * look.brows() - 0.08 * Math.sin(Math.PI * (fromNose + 0.2) / 4.6),
          0.6 - 0.05 * fromNose);
    }
    for (int i = 0; i < 4; i++) {
      add(0, -0.22 + 0.145 * i, 0.6 + 0.09 * i);
    }
    for (int i = -2; i <= 2; i++) {
      add(0.09 * i, 0.37 - 0.025 * Math.abs(i), 0.72 - 0.05 * Math.abs(i));
    }
    addEye(-0.43);
    addEye(0.43);
    addLips(new double[] {-1, -0.62, -0.25, 0, 0.25, 0.62, 1, 0.66, 0.3, 0, -0.3, -0.66}, 0.065);
    addLips(new double[] {-0.86, -0.35, 0, 0.35, 0.86, 0.35, 0, -0.35}, 0);
  }

  /**
   * Where a place on the head lands on the canvas. The head is two units wide, with z to the front.
   */
  Point project(double x, double y, double z) {
    double turnedX = x * Math.cos(look.yaw()) + z * Math.sin(look.yaw());
    double turnedY = y * Math.cos(look.pitch()) + z * Math.sin(look.pitch());
    double cos = Math.cos(look.roll());
    double sin = Math.sin(look.roll());
    return new Point(
        WIDTH / 2.0 + 165 * (turnedX * cos - turnedY * sin),
        310 + 165 * (turnedX * sin + turnedY * cos));
  }

  List<Point> part(int first, int last) {
    return points.subList(first, last + 1);
  }

  private void add(double x, double y, double z) {
    points.add(project(x, y, z));
  }

  private void addEye(double centre) {
    double[] across = {-0.19, -0.07, 0.07, 0.19, 0.07, -0.07};
    double[] down = {0, -0.085, -0.085, 0, 0.06, 0.06};
    for (int i = 0; i < 6; i++) {
      add(centre + across[i], -0.19 + down[i] * look.eyesOpen(), 0.5);
    }
  }

  private void addLips(double[] across, double thickness) {
    for (int i = 0; i < across.length; i++) {
      double fullness = i % (across.length / 2) == 0 ? 0 : 1 - across[i] * across[i];
      double bow = across[i] == 0 ? 0.75 : 1;
      double offset =
          i < across.length / 2
              ? -thickness * bow - 0.02 * look.mouthOpen()
              : thickness * 1.4 + 0.01 + 0.17 * look.mouthOpen();
      add(
          across[i] * (0.32 + 0.08 * look.smile()),
          0.68 - 0.11 * look.smile() * across[i] * across[i] + offset * Math.sqrt(fullness),
          0.62 - 0.12 * across[i] * across[i]);
    }
  }
}
