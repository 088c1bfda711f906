package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.squared;
import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;

/** The mean of aligned poses, centred and with an RMS radius of 1. */
final class MeanShape {
  private static final int ROUNDS = 4;

  private MeanShape() {}

  static double[] of(List<Pose> poses) {
    double[] mean = unit(Collections.max(poses, comparingInt(Pose::labelled)).places);
    for (int round = 0; round < ROUNDS; round++) {
      mean = refined(mean, poses);
    }
    return mean;
  }

  /** Poses that are far from the last mean count less. */
  static double[] refined(double[] mean, List<Pose> poses) {
    double[] sum = new double[mean.length];
    double[] total = new double[mean.length];
    for (Pose pose : poses) {
      Alignment aligned = new Alignment(pose, mean);
      double trust = 1 / Math.sqrt(Math.max(1e-3, aligned.error(mean, 1)));
      for (int i = 0; i < sum.length; i++) {
        sum[i] += trust * pose.weights[i / 2] * aligned.places[i];
        total[i] += trust * pose.weights[i / 2];
      }
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (sum[i] + 1e-6 * mean[i]) / (total[i] + 1e-6);
    }
    return unit(sum);
  }

  static double[] unit(double[] places) {
    int points = places.length / 2;
    double[] middle = new double[2];
    for (int i = 0; i < places.length; i++) {
      middle[i % 2] += places[i] / points;
    }
    double spread = 1e-18;
    for (int i = 0; i < places.length; i += 2) {
      spread += squared(places[i] - middle[0], places[i + 1] - middle[1]) / points;
    }
    double[] unit = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      unit[i] = (places[i] - middle[i % 2]) / Math.sqrt(spread);
    }
    return unit;
  }
}
