package dev.footlight.check.internal.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Poses sorted into groups that look alike, by k-means. */
final class Clusters {
  private static final int ROUNDS = 5;
  private static final int SMALLEST = 12;

  private Clusters() {}

  /** The mean shapes of at most that many groups. */
  static List<double[]> means(List<Pose> poses, int count, Random random, Parallel parallel) {
    double[] overall = MeanShape.of(poses);
    if (count == 1) {
      return List.of(overall);
    }
    List<double[]> means = starts(poses, count, overall, random);
    double smallest = Math.min(SMALLEST, poses.size() / 2.0 / count);
    for (int round = 0; round < ROUNDS; round++) {
      parallel.checkCancelled();
      means = refined(means, poses, smallest);
    }
    return means;
  }

  /** The index of the mean that is most like the pose. */
  static int nearest(List<double[]> means, Pose pose) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < means.size(); i++) {
      double error = new Alignment(pose, means.get(i)).error(means.get(i), 1);
      if (error < least) {
        least = error;
        nearest = i;
      }
    }
    return nearest;
  }

  private static List<double[]> starts(
      List<Pose> poses, int count, double[] overall, Random random) {
    double usual = Numbers.quantile(poses.stream().mapToDouble(Pose::labelled).toArray(), 0.5);
    List<Pose> shuffled = new ArrayList<>(poses);
    Collections.shuffle(shuffled, random);
    return shuffled.stream()
        .filter(pose -> pose.labelled() >= usual)
        .limit(count)
        .map(pose -> MeanShape.unit(new Alignment(pose, overall).places))
        .toList();
  }

  private static List<double[]> refined(List<double[]> means, List<Pose> poses, double smallest) {
    List<List<Pose>> members =
        Stream.<List<Pose>>generate(ArrayList::new).limit(means.size()).toList();
    poses.forEach(pose -> members.get(nearest(means, pose)).add(pose));
    List<double[]> refined = new ArrayList<>();
    for (int i = 0; i < means.size(); i++) {
      if (members.get(i).size() >= smallest) {
        refined.add(MeanShape.refined(means.get(i), members.get(i)));
      }
    }
    return refined;
  }
}
