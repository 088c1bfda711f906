package dev.footlight.check.internal.shapes;

/**
 * What all else says of one point.
 *
 * @param doubt the log of how much better "it is misplaced" explains it than "it is right"
 * @param x where it belongs, in its pose's units
 * @param variance of that place, along either axis
 */
public record Guess(double doubt, double x, double y, double variance) {
  private static final double SLIP = 0.25;

  /** The density of a right point, at that squared distance in units of its scatter. */
  public static double ifRight(double distance) {
    double base = 1 / (1 + distance / 8);
    return base * base * base * base * base / (2 * Math.PI);
  }

  /** The density of a misplaced point, at that squared error. Its tail is very long. */
  public static double ifWrong(double error, double variance) {
    double reach = SLIP * SLIP + variance;
    double base = 1 + error / reach;
    return 0.25 / (Math.PI * reach * base * Math.sqrt(Math.sqrt(base)));
  }

  /** The log density of the point being there, if it is right. */
  public double logDensityAt(double atX, double atY) {
    return Math.log(ifRight(Numbers.squared(atX - x, atY - y) / variance) / variance);
  }

  /** Two views of one point, of which the other counts by that share. */
  public Guess blend(Guess other, double share) {
    return joined(other, doubt + share * (other.doubt - doubt));
  }

  /** The surer place counts more. */
  public Guess joined(Guess other, double doubt) {
    double share = variance / (variance + other.variance);
    return new Guess(
        doubt, x + share * (other.x - x), y + share * (other.y - y), 2 * share * other.variance);
  }
}
