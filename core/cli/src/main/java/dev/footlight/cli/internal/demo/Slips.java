package dev.footlight.cli.internal.demo;

import dev.footlight.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The demo's mistakes, so that there is something to find and to fix. */
final class Slips {
  /** Runs of points that a mirror reverses, as first and last. */
  private static final int[][] MIRRORED = {
    {0, 16}, {17, 26}, {31, 35}, {48, 54}, {55, 59}, {60, 64}, {65, 67}
  };

  private static final int[][] EYES = {{36, 45}, {37, 44}, {38, 43}, {39, 42}, {40, 47}, {41, 46}};

  private static final Map<Integer, Consumer<List<Point>>> BY_FRAME =
      Map.ofEntries(
          Map.entry(0, points -> move(points, 54, 18, 12)),
          Map.entry(2, points -> move(points, 36, -15, 11)),
          Map.entry(41, points -> move(points, 8, 5, 23)),
          Map.entry(87, points -> move(points, 24, 3, -20)),
          Map.entry(112, points -> move(points, 30, 150, -90)),
          Map.entry(7, points -> Collections.swap(points, 48, 54)),
          Map.entry(33, points -> Collections.swap(points, 39, 42)),
          Map.entry(76, points -> Collections.swap(points, 3, 4)),
          Map.entry(19, Slips::flip),
          Map.entry(64, Slips::flip),
          Map.entry(101, Slips::flip),
          Map.entry(26, points -> Collections.rotate(points.subList(5, 12), 1)),
          Map.entry(53, points -> Collections.rotate(points.subList(17, 22), -1)),
          Map.entry(95, points -> Collections.rotate(points.subList(48, 60), 1)));

  private Slips() {}

  /** That frame's points, as a tired labeller would leave them. */
  static List<Point> label(int frame, List<Point> right) {
    List<Point> points = new ArrayList<>(right);
    BY_FRAME.getOrDefault(frame, unchanged -> {}).accept(points);
    return points;
  }

  private static void move(List<Point> points, int point, double right, double down) {
    points.set(point, new Point(points.get(point).x() + right, points.get(point).y() + down));
  }

  private static void flip(List<Point> points) {
    for (int[] run : MIRRORED) {
      Collections.reverse(points.subList(run[0], run[1] + 1));
    }
    for (int[] pair : EYES) {
      Collections.swap(points, pair[0], pair[1]);
    }
  }
}
