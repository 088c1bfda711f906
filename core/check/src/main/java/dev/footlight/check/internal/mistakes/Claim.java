package dev.footlight.check.internal.mistakes;

import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.model.Suspect.Fault;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is wrong with a shape, in the terms of a {@link Suspect}. */
public record Claim(Suspect.Kind kind, String reason, List<Fault> points) {
  public boolean hasFix() {
    return points.stream().anyMatch(fault -> fault.shouldBe().isPresent());
  }

  /** The shape with the fix made. */
  public Shape appliedTo(Shape shape) {
    Map<Integer, Optional<Point>> places = new HashMap<>();
    points.forEach(fault -> places.put(fault.point(), fault.shouldBe()));
    Shape.Builder mended = Shape.builder().names(shape.names());
    for (int point = 0; point < shape.size(); point++) {
      places
          .getOrDefault(point, shape.point(point))
          .ifPresentOrElse(place -> mended.point(place.x(), place.y()), mended::unlabelledPoint);
    }
    return mended.build();
  }

  /** Whether both name some point. */
  public boolean overlaps(Claim other) {
    Set<Integer> own = points.stream().map(Fault::point).collect(Collectors.toSet());
    return other.points.stream().map(Fault::point).anyMatch(own::contains);
  }

  /** This, and a lesser mistake in the same shape. */
  public Claim and(Claim other) {
    return new Claim(
        kind,
        reason + ", and " + other.reason,
        Stream.concat(points.stream(), other.points.stream()).toList());
  }

  /** This, with the other's places for the points that both name. */
  public Claim amendedBy(Claim other) {
    Map<Integer, Fault> faults = new LinkedHashMap<>();
    Stream.concat(points.stream(), other.points.stream())
        .forEach(fault -> faults.put(fault.point(), fault));
    return new Claim(kind, reason, List.copyOf(faults.values()));
  }
}
