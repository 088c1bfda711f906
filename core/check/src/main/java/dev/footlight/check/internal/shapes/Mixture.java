package dev.footlight.check.internal.shapes;

import java.util.List;

/** A density over a kind's shapes, whatever their place, turn and size. */
public final class Mixture {
  private final List<Group> groups;

  Mixture(List<Group> groups) {
    this.groups = groups;
  }

  public Match match(Pose pose) {
    Fit[] fits = new Fit[groups.size()];
    for (int i = 0; i < fits.length; i++) {
      fits[i] = new Fit(groups.get(i), pose);
    }
    return new Match(this, pose, fits);
  }
}
