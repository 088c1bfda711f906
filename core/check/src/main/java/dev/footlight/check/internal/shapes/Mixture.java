package dev.footlight.check.internal.shapes;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.List;

/** A density over a kind's shapes, whatever their place, turn and size. */
public final class Mixture {
  private static final int NEAREST = 3;

  private final List<Group> groups;
  private final int mostFits;

  Mixture(List<Group> groups) {
    this(groups, groups.size());
  }

  private Mixture(List<Group> groups, int mostFits) {
    this.groups = groups;
    this.mostFits = mostFits;
  }

  /** One that holds a pose against only the few groups that lie nearest to it. */
  public Mixture rough() {
    return new Mixture(groups, Math.min(mostFits, NEAREST));
  }

  public Match match(Pose pose) {
    Candidate[] candidates = new Candidate[groups.size()];
    for (int i = 0; i < candidates.length; i++) {
      Group group = groups.get(i);
      Alignment aligned = new Alignment(pose, group.reference);
      double error = mostFits < candidates.length ? aligned.error(group.mean, 1) : 0;
      candidates[i] = new Candidate(group, aligned, error);
    }
    Arrays.sort(candidates, comparingDouble(Candidate::error));
    Fit[] fits = new Fit[mostFits];
    Arrays.setAll(fits, i -> new Fit(candidates[i].group, candidates[i].aligned));
    return new Match(this, pose, fits);
  }

  private record Candidate(Group group, Alignment aligned, double error) {}
}
