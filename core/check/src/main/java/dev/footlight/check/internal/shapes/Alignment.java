package dev.footlight.check.internal.shapes;

import static dev.footlight.check.internal.shapes.Numbers.squared;

/** A pose shifted, turned and scaled to lie over a reference. */
final class Alignment {
  final Pose pose;

  /** The pose's points in the reference's frame. Those not labelled take the reference's place. */
  final double[] places;

  // From the reference's frame to the pose's, as a complex factor.
  private final double cos;
  private final double sin;

  Alignment(Pose pose, double[] reference) {
    this.pose = pose;
    double[] own = pose.places;
    double[] weights = pose.weights;
    double total = 0;
    double ownX = 0;
    double ownY = 0;
    double midX = 0;
    double midY = 0;
    for (int j = 0; j < weights.length; j++) {
      total += weights[j];
      ownX += weights[j] * own[2 * j];
      ownY += weights[j] * own[2 * j + 1];
      midX += weights[j] * reference[2 * j];
      midY += weights[j] * reference[2 * j + 1];
    }
    ownX /= total;
    ownY /= total;
    midX /= total;
    midY /= total;
    double along = 1e-12;
    double across = 0;
    double ownSpread = 1e-9;
    double spread = 1e-9;
    for (int j = 0; j < weights.length; j++) {
      double x = own[2 * j] - ownX;
      double y = own[2 * j + 1] - ownY;
      double u = reference[2 * j] - midX;
      double v = reference[2 * j + 1] - midY;
      along += weights[j] * (x * u + y * v);
      across += weights[j] * (y * u - x * v);
      ownSpread += weights[j] * squared(x, y);
      spread += weights[j] * squared(u, v);
    }
    // The ratio of spreads, since least squares would shrink a wrong shape to nothing.
    double scale = Math.sqrt(ownSpread / spread);
    double length = Math.sqrt(squared(along, across));
    cos = length == 0 ? scale : scale * along / length;
    sin = length == 0 ? 0 : scale * across / length;
    places = reference.clone();
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0) {
        places[2 * j] = midX + inwardX(own[2 * j] - ownX, own[2 * j + 1] - ownY);
        places[2 * j + 1] = midY + inwardY(own[2 * j] - ownX, own[2 * j + 1] - ownY);
      }
    }
  }

  /** How much larger an area is in the pose's frame than in the reference's. */
  double area() {
    return squared(cos, sin);
  }

  /** A step in the reference's frame, as one in the pose's. */
  double outwardX(double x, double y) {
    return cos * x - sin * y;
  }

  double outwardY(double x, double y) {
    return sin * x + cos * y;
  }

  private double inwardX(double x, double y) {
    return (cos * x + sin * y) / area();
  }

  private double inwardY(double x, double y) {
    return (cos * y - sin * x) / area();
  }

  /** The sum of squared distances from the reference, with a cap on each. */
  double error(double[] reference, double cap) {
    double sum = 0;
    for (int i = 0; i < places.length; i += 2) {
      sum += Math.min(cap, squared(places[i] - reference[i], places[i + 1] - reference[i + 1]));
    }
    return sum;
  }
}
