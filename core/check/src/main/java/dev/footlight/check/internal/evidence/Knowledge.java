package dev.footlight.check.internal.evidence;

import dev.footlight.check.internal.shapes.Match;
import dev.footlight.check.internal.shapes.Mixture;
import dev.footlight.check.internal.shapes.Parallel;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Relabelling;
import dev.footlight.check.internal.shapes.Sample;
import dev.footlight.check.internal.shapes.Symmetry;
import dev.footlight.check.internal.shapes.Training;
import dev.footlight.check.internal.video.Timeline;
import java.util.ArrayList;
import java.util.List;

/** All that is learnt of one kind of object. */
public final class Knowledge {
  /** With fewer points, every shape is like every other once it is turned and scaled. */
  public static final int FEWEST_POINTS = 3;

  /** Where clusters start is chance, which a mean of several tries takes out. */
  private static final int TRIES = 3;

  /** Above this, there is no time for more than one try. */
  private static final int MOST_POINTS_FOR_TRIES = 100;

  final Relabelling sides;
  final Timeline timeline;
  final Parts parts;

  /** Each try has a mixture for each fold. */
  private final List<List<Mixture>> tries;

  private final Effort effort;
  private final boolean shapeless;

  /** {@code mirrorOrder} may be empty, and so may the samples if the shapes have too few points. */
  public Knowledge(
      List<Sample> samples,
      List<Integer> mirrorOrder,
      Timeline timeline,
      Effort effort,
      Parallel parallel) {
    this.effort = effort;
    this.timeline = timeline;
    sides =
        Relabelling.of(
            mirrorOrder.isEmpty() && !samples.isEmpty()
                ? Symmetry.mirrorOrder(samples.stream().map(Sample::pose).toList())
                : mirrorOrder);
    List<Sample> all = withMirrorImages(samples, sides);
    tries = parallel.map(tries(all, effort), seed -> Training.learn(all, seed, parallel));
    shapeless = !all.isEmpty() && !Likeness.exists(samples, tries.get(0), parallel);
    parts = new Parts(shapeless || effort == Effort.LEAN ? List.of() : all, parallel);
  }

  private static List<Sample> withMirrorImages(List<Sample> samples, Relabelling sides) {
    List<Sample> all = new ArrayList<>();
    for (Sample sample : samples) {
      all.add(sample);
      if (sides.size() > 0) {
        all.add(sample.mirrored(sides));
      }
    }
    return all;
  }

  private static int tries(List<Sample> samples, Effort effort) {
    if (samples.isEmpty()) {
      return 0;
    }
    boolean affordable =
        effort != Effort.LEAN && samples.get(0).pose().size() <= MOST_POINTS_FOR_TRIES;
    return affordable && Training.groups(samples) > 1 ? TRIES : 1;
  }

  /** Whether the shapes have so little in common that a point cannot be told from the others. */
  public boolean isShapeless() {
    return shapeless;
  }

  public Evidence.Look firstLook() {
    return effort == Effort.FULL ? Evidence.Look.CLOSE : Evidence.Look.GLANCE;
  }

  /** The pose held against what the other folds taught, if it has a shape. */
  List<Match> matches(Pose pose, int fold, Evidence.Look look) {
    if (tries.isEmpty() || pose.labelled() < FEWEST_POINTS || pose.isCollapsed()) {
      return List.of();
    }
    return look == Evidence.Look.GLANCE
        ? List.of(tries.get(0).get(fold).rough().match(pose))
        : tries.stream().map(byFold -> byFold.get(fold).match(pose)).toList();
  }
}
