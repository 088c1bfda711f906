package dev.footlight.dataset.internal.cootes;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.Limits;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** A Delaunay mesh of the mean shape, for a model that names no triangles. */
final class MeanMesh {
  private MeanMesh() {}

  /** Uses the shapes that have the commonest number of points. */
  static List<int[]> of(List<Shape> shapes) {
    List<Shape> alike =
        shapes.stream()
            .filter(shape -> shape.size() >= 3)
            .collect(Collectors.groupingBy(Shape::size, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    Map<Coordinate, Integer> indices = new HashMap<>();
    for (int i = 0;
        !alike.isEmpty() && i < Math.min(alike.get(0).size(), Limits.FRAME_POINTS);
        i++) {
      int point = i;
      List<Shape> having = alike.stream().filter(shape -> shape.isLabelled(point)).toList();
      if (!having.isEmpty()) {
        indices.putIfAbsent(
            new Coordinate(
                having.stream().mapToDouble(shape -> shape.x(point)).average().orElseThrow(),
                having.stream().mapToDouble(shape -> shape.y(point)).average().orElseThrow()),
            point);
      }
    }
    List<int[]> triangles = new ArrayList<>();
    if (indices.size() < 3) {
      return triangles;
    }
    DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
    delaunay.setSites(indices.keySet());
    try {
      for (Object corners : delaunay.getSubdivision().getTriangleCoordinates(false)) {
        triangles.add(
            Stream.of((Coordinate[]) corners)
                .limit(3)
                .mapToInt(corner -> requireNonNull(indices.get(corner)))
                .toArray());
      }
    } catch (LocateFailureException e) {
      // Points too close to tell apart have no mesh.
      triangles.clear();
    }
    return triangles;
  }
}
