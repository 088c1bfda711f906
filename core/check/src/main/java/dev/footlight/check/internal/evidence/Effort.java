package dev.footlight.check.internal.evidence;

/** How much work a kind gets. Each step down ranks the doubtful shapes a little worse. */
public enum Effort {
  /** Every shape gets a close look. */
  FULL,

  /** Only shapes that a glance does not clear get one. */
  SCREENED,

  /** As screened, with one mixture and none for parts. */
  LEAN;

  public static Effort forShapes(int count) {
    if (count <= 5000) {
      return FULL;
    }
    return count <= 50_000 ? SCREENED : LEAN;
  }
}
