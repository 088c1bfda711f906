package dev.footlight.check.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Some points trading places: each {@code point} takes the place of its {@code source}. */
public final class Relabelling {
  private final int[] points;
  private final int[] sources;

  private Relabelling(int[] points, int[] sources) {
    this.points = points;
    this.sources = sources;
  }

  public static Relabelling swap(int a, int b) {
    return new Relabelling(new int[] {a, b}, new int[] {b, a});
  }

  /** Each of the points takes the next one's place, and the last takes the first's. */
  static Relabelling cycle(int[] points) {
    int[] sources = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      sources[i] = points[(i + 1) % points.length];
    }
    return new Relabelling(points, sources);
  }

  /** Deals the labelled points' places out again. */
  public static Relabelling atRandom(Pose pose, SplittableRandom random) {
    int[] points = IntStream.range(0, pose.size()).filter(pose::has).toArray();
    int[] sources = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      int other = random.nextInt(i + 1);
      sources[i] = sources[other];
      sources[other] = points[i];
    }
    return new Relabelling(points, sources);
  }

  /** Every cycle of three or more labelled points in a row, up and down. */
  public static List<Relabelling> allShifts(Pose pose) {
    List<Relabelling> shifts = new ArrayList<>();
    for (int[] order : pose.labelledUpAndDown()) {
      for (int first = 0; first < order.length; first++) {
        for (int end = first + 3; end <= order.length; end++) {
          shifts.add(cycle(Arrays.copyOfRange(order, first, end)));
        }
      }
    }
    return shifts;
  }

  /** For each point that may have been skipped, leaving the last unlabelled: the rest move back. */
  public static List<Relabelling> skips(Pose pose) {
    int last = pose.size() - 1;
    return IntStream.range(0, pose.has(last) || !pose.has(last - 1) ? 0 : last - 1)
        .filter(pose::has)
        .mapToObj(
            skipped -> cycle(IntStream.rangeClosed(0, last - skipped).map(i -> last - i).toArray()))
        .toList();
  }

  /** From the other end, and from the same first point the other way round. */
  public static List<Relabelling> reversals(int size) {
    return List.of(reversal(size, size - 1), reversal(size, size));
  }

  private static Relabelling reversal(int size, int first) {
    return of(IntStream.range(0, size).mapToObj(i -> (first - i) % size).toList());
  }

  /** Each point takes the place of the one that the order names. */
  public static Relabelling of(List<Integer> order) {
    int[] points = IntStream.range(0, order.size()).filter(i -> order.get(i) != i).toArray();
    return new Relabelling(points, IntStream.of(points).map(order::get).toArray());
  }

  public int size() {
    return points.length;
  }

  public int point(int i) {
    return points[i];
  }

  public int source(int i) {
    return sources[i];
  }
}
