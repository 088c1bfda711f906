package dev.footlight.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Jointed people in COCO's 17 points, a third of them unlabelled, and one in 100 with a mistake.
 */
final class Walkers {
  /** Its length and its angle from straight down, with how far that angle swings. */
  private record Bone(String name, int parent, double length, double angle, double swing) {}

  // A parent of -1 is the neck.
  private static final List<Bone> BONES =
      List.of(
          new Bone("nose", -1, 0.3, Math.PI, 0.3),
          new Bone("left_eye", 0, 0.06, 2.3, 0.2),
          new Bone("right_eye", 0, 0.06, -2.3, 0.2),
          new Bone("left_ear", 1, 0.08, 1.3, 0.2),
          new Bone("right_ear", 2, 0.08, -1.3, 0.2),
          new Bone("left_shoulder", -1, 0.3, 1.5, 0.15),
          new Bone("right_shoulder", -1, 0.3, -1.5, 0.15),
          new Bone("left_elbow", 5, 0.5, 0.4, 0.6),
          new Bone("right_elbow", 6, 0.5, -0.4, 0.6),
          new Bone("left_wrist", 7, 0.45, 0, 1.2),
          new Bone("right_wrist", 8, 0.45, 0, 1.2),
          new Bone("left_hip", 5, 0.9, -0.1, 0.05),
          new Bone("right_hip", 6, 0.9, 0.1, 0.05),
          new Bone("left_knee", 11, 0.7, 0.1, 0.4),
          new Bone("right_knee", 12, 0.7, -0.1, 0.4),
          new Bone("left_ankle", 13, 0.7, 0, 0.4),
          new Bone("right_ankle", 14, 0.7, 0, 0.4));

  static final List<String> NAMES = BONES.stream().map(Bone::name).toList();

  private Walkers() {}

  /** As COCO lists keypoints. */
  static String next(Random random) {
    double size = random.nextDouble(40, 110);
    double facing = (random.nextInt(4) == 0 ? -1 : 1) * random.nextDouble(0.5, 1);
    double[] neck = {random.nextDouble(150, 490), random.nextDouble(100, 200)};
    double[][] joints = new double[BONES.size()][];
    int strayed = random.nextInt(100 * BONES.size());
    StringJoiner keypoints = new StringJoiner(",");
    for (int j = 0; j < joints.length; j++) {
      Bone bone = BONES.get(j);
      double[] from = bone.parent < 0 ? neck : joints[bone.parent];
      double angle = bone.angle + bone.swing * random.nextGaussian();
      double length = size * bone.length * random.nextDouble(0.8, 1.1);
      joints[j] =
          new double[] {
            from[0] + facing * length * Math.sin(angle), from[1] + length * Math.cos(angle)
          };
      long x = Math.round(joints[j][0] + (j == strayed ? 3 * size : 0));
      boolean labelled = j == strayed || random.nextInt(3) > 0;
      keypoints.add(labelled ? x + "," + Math.round(joints[j][1]) + ",2" : "0,0,0");
    }
    return keypoints.toString();
  }
}
