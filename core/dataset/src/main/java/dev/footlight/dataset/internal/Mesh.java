package dev.footlight.dataset.internal;

import dev.footlight.model.Edge;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edges and triangles that many shapes share. Those that name a missing point are left out. */
public final class Mesh {
  private record Part(@Nullable SourceFile file, int line, int[] points) {}

  private record Fitted(List<Edge> edges, List<Triangle> triangles) {}

  private final List<Part> parts = new ArrayList<>();
  private final Map<Integer, Fitted> bySize = new ConcurrentHashMap<>();

  /** Adds an edge of two points, or a triangle of three. */
  public void add(SourceFile file, int line, int... points) {
    parts.add(new Part(file, line, points));
  }

  /** Adds a triangle that no file gave, and so is nobody's fault where it does not fit. */
  public void addMade(int[] triangle) {
    parts.add(new Part(null, 0, triangle));
  }

  public int size() {
    return parts.size();
  }

  public boolean hasTriangles() {
    return parts.stream().anyMatch(part -> part.points().length == 3);
  }

  /** Gives the shape what fits its {@code size} points. A shape with no points needs no mesh. */
  public Shape.Builder applyTo(Shape.Builder shape, int size) {
    if (size == 0) {
      return shape;
    }
    Fitted fitted = bySize.computeIfAbsent(size, this::fit);
    return shape.edges(fitted.edges()).triangles(fitted.triangles());
  }

  private static void report(Part part, int missing, int size) {
    SourceFile file = part.file();
    if (file != null) {
      file.problem(
          part.line(),
          "%s names point %s (counted from 0) of a shape with %s points, so it is left out."
              .formatted(part.points().length == 2 ? "An edge" : "A triangle", missing, size));
    }
  }

  private Fitted fit(int size) {
    List<Edge> edges = new ArrayList<>();
    List<Triangle> triangles = new ArrayList<>();
    for (Part part : parts) {
      int[] points = part.points();
      OptionalInt missing =
          IntStream.of(points).filter(point -> point < 0 || point >= size).findFirst();
      if (missing.isPresent()) {
        report(part, missing.getAsInt(), size);
      } else if (points.length == 2) {
        edges.add(new Edge(points[0], points[1]));
      } else {
        triangles.add(new Triangle(points[0], points[1], points[2]));
      }
    }
    return new Fitted(List.copyOf(edges), List.copyOf(triangles));
  }
}
