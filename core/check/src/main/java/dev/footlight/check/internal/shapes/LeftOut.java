package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.squared;

/** One point of a fit, as its other points predict it. */
final class LeftOut {
  /** The group's log likelihood without the point. */
  final double logWeight;

  /** The point's density if it is right, and if it is misplaced. */
  final double right;

  final double wrong;

  /** Where it belongs, in the pose's units. */
  final double x;

  final double y;
  final double variance;

  LeftOut(Fit fit, int point) {
    double xx = fit.precision(2 * point, 2 * point);
    double xy = fit.precision(2 * point, 2 * point + 1);
    double yy = fit.precision(2 * point + 1, 2 * point + 1);
    double determinant = Math.max(xx * yy - xy * xy, 1e-12);
    double pullX = fit.pull[2 * point];
    double pullY = fit.pull[2 * point + 1];
    double errorX = (yy * pullX - xy * pullY) / determinant;
    double errorY = (xx * pullY - xy * pullX) / determinant;
    double own = Math.max(0, errorX * pullX + errorY * pullY);
    double rest = fit.distance - own;
    double widening = Group.DENSITY.widening(rest, fit.dimensions - 2);
    double spread = Math.max(1e-12, widening * (xx + yy) / determinant / 2);
    double area = fit.aligned.area();
    double sharpness = Math.sqrt(determinant) / area;
    logWeight =
        fit.logBase + Group.DENSITY.logDensity(rest, fit.dimensions - 2) - Math.log(sharpness);
    right = Guess.ifRight(own / widening) * sharpness / widening;
    wrong = Guess.ifWrong(squared(errorX, errorY), spread) / area;
    x = fit.aligned.pose.x(point) - fit.aligned.outwardX(errorX, errorY);
    y = fit.aligned.pose.y(point) - fit.aligned.outwardY(errorX, errorY);
    variance = spread * area;
  }

  /** Averages over the groups, by how well each explains the other points. */
  static Guess guess(Fit[] fits, int point) {
    LeftOut[] views = new LeftOut[fits.length];
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < fits.length; i++) {
      views[i] = new LeftOut(fits[i], point);
      most = Math.max(most, views[i].logWeight);
    }
    double right = Double.MIN_NORMAL;
    double wrong = 0;
    double x = 0;
    double y = 0;
    double squares = 0;
    for (LeftOut view : views) {
      double weight = Math.exp(view.logWeight - most);
      right += weight * view.right;
      wrong += weight * view.wrong;
      x += weight * view.wrong * view.x;
      y += weight * view.wrong * view.y;
      squares += weight * view.wrong * (view.variance + squared(view.x, view.y) / 2);
    }
    double variance = squares / wrong - squared(x / wrong, y / wrong) / 2;
    return new Guess(Math.log(wrong / right), x / wrong, y / wrong, Math.max(1e-9, variance));
  }
}
