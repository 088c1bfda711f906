package dev.footlight.check.internal;

import dev.footlight.model.Shape;
import java.util.List;

/** Shapes with the same layout have the same points, whatever they are labelled as. */
record Layout(int points, List<String> names) {
  static Layout of(Shape shape) {
    return new Layout(shape.size(), shape.names());
  }
}
