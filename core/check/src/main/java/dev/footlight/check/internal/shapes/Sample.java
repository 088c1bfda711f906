package dev.footlight.check.internal.shapes;

/** A pose to learn from, and the fold that it is in. */
public record Sample(Pose pose, int fold) {
  /** A shape is judged by what the other folds taught, so that a mistake cannot excuse itself. */
  public static final int FOLDS = 5;

  public Sample mirrored(Relabelling sides) {
    return new Sample(pose.mirrored(sides), fold);
  }
}
