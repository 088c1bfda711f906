package dev.footlight.dataset.internal.edit;

/** Why one point's change cannot be written, in a sentence. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int point;

  Refusal(int point, String reason) {
    super(reason, null, false, false);
    this.point = point;
  }

  public int point() {
    return point;
  }
}
