package dev.footlight.dataset.internal.save;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import java.util.Comparator;

/** One point of a dataset. */
record Spot(int index, int shape, int point) implements Comparable<Spot> {
  private static final Comparator<Spot> ORDER =
      Comparator.comparing(Spot::index).thenComparing(Spot::shape).thenComparing(Spot::point);

  static Spot of(Fix fix, Move move) {
    return new Spot(fix.index(), move.shape(), move.point());
  }

  @Override
  public int compareTo(Spot other) {
    return ORDER.compare(this, other);
  }
}
