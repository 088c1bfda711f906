package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One object's points, with names, edges, triangles and a box where known. */
public final class Shape {
  private static final double[] NO_SCORES = {};

  private final String label;
  // Pairs of x and y, NaN where not labelled: large datasets hold millions of points.
  private final double[] coordinates;
  private final int[] hidden;
  private final double[] scores;
  private final List<String> names;
  private final List<Edge> edges;
  private final List<Triangle> triangles;
  private final @Nullable Box box;

  private Shape(Builder from) {
    label = from.label;
    coordinates = Arrays.copyOf(from.coordinates, from.size * 2);
    hidden = from.hidden.stream().toArray();
    boolean scored =
        from.scores.length > 0
            && Arrays.stream(from.scores).limit(from.size).anyMatch(Double::isFinite);
    scores = scored ? oneEach(from.scores, from.size) : NO_SCORES;
    names = from.names;
    edges = from.edges;
    triangles = from.triangles;
    box = from.box;
  }

  private static double[] oneEach(double[] scores, int size) {
    double[] fitted = Arrays.copyOf(scores, size);
    Arrays.fill(fitted, Math.min(scores.length, size), size, Double.NaN);
    return fitted;
  }

  /** Starts a shape with no points. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds this shape. */
  public Builder toBuilder() {
    Builder copy = builder().label(label).names(names).edges(edges).triangles(triangles);
    copy.box = box;
    copy.scores = scores;
    copy.coordinates = coordinates.clone();
    copy.size = size();
    IntStream.of(hidden).forEach(copy.hidden::set);
    return copy;
  }

  /** What the object is, or empty. */
  public String label() {
    return label;
  }

  /** How many points there are, labelled or not. */
  public int size() {
    return coordinates.length / 2;
  }

  /** That point, or empty if it was not labelled. */
  public Optional<Point> point(int index) {
    return isLabelled(index) ? Optional.of(new Point(x(index), y(index))) : Optional.empty();
  }

  /** Whether that point has a position. */
  public boolean isLabelled(int index) {
    return !Double.isNaN(x(index));
  }

  /** That point's x, or NaN if it was not labelled. */
  public double x(int index) {
    return coordinates[index * 2];
  }

  /** That point's y, or NaN if it was not labelled. */
  public double y(int index) {
    return coordinates[index * 2 + 1];
  }

  /** Whether that point is labelled but occluded. */
  public boolean isHidden(int index) {
    return Arrays.binarySearch(hidden, index) >= 0;
  }

  /** Whether a model made the shape and said how sure it was. */
  public boolean hasScores() {
    return scores.length > 0;
  }

  /** How sure the model was of that point, or NaN. */
  public double score(int index) {
    return index < scores.length ? scores[index] : Double.NaN;
  }

  /** The points' names. There may be fewer than points. */
  public List<String> names() {
    return names;
  }

  /** That point's name, or empty. */
  public String name(int index) {
    return index < names.size() ? names.get(index) : "";
  }

  /** The edges. One that ends at an unlabelled point is not to be drawn. */
  public List<Edge> edges() {
    return edges;
  }

  /** The triangles. One with an unlabelled corner is not to be drawn. */
  public List<Triangle> triangles() {
    return triangles;
  }

  /** The object's box, if known. */
  public Optional<Box> box() {
    return Optional.ofNullable(box);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that
        && label.equals(that.label)
        && Arrays.equals(coordinates, that.coordinates)
        && Arrays.equals(hidden, that.hidden)
        && Arrays.equals(scores, that.scores)
        && names.equals(that.names)
        && edges.equals(that.edges)
        && triangles.equals(that.triangles)
        && Objects.equals(box, that.box);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, Arrays.hashCode(coordinates), box);
  }

  @Override
  public String toString() {
    return "Shape["
        + label
        + " "
        + Arrays.toString(coordinates)
        + " hidden="
        + Arrays.toString(hidden)
        + (hasScores() ? " scores=" + Arrays.toString(scores) : "")
        + " names="
        + names
        + " edges="
        + edges
        + " box="
        + box
        + "]";
  }

  /** Builds a {@link Shape}. Points are numbered in the order in which they are added. */
  public static final class Builder {
    private String label = "";
    private double[] coordinates = new double[64];
    private int size;
    private final BitSet hidden = new BitSet();
    private double[] scores = NO_SCORES;
    private List<String> names = List.of();
    private List<Edge> edges = List.of();
    private List<Triangle> triangles = List.of();
    private @Nullable Box box;

    private Builder() {}

    /** Says what the object is. */
    public Builder label(String label) {
      this.label = requireNonNull(label);
      return this;
    }

    /** Adds a point. One with a coordinate that is not finite counts as not labelled. */
    public Builder point(double x, double y) {
      if (size * 2 == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, Math.max(64, size * 4));
      }
      boolean labelled = Double.isFinite(x) && Double.isFinite(y);
      // Adding zero turns -0.0 into 0.0, which JSON would lose.
      coordinates[size * 2] = labelled ? x + 0.0 : Double.NaN;
      coordinates[size * 2 + 1] = labelled ? y + 0.0 : Double.NaN;
      size++;
      return this;
    }

    /** Adds a point that is labelled but occluded. */
    public Builder hiddenPoint(double x, double y) {
      hidden.set(size, Double.isFinite(x) && Double.isFinite(y));
      return point(x, y);
    }

    /** Puts a point that was added elsewhere, or unlabels it. */
    void move(int index, Optional<Point> to, boolean isHidden) {
      coordinates[index * 2] = to.map(place -> place.x() + 0.0).orElse(Double.NaN);
      coordinates[index * 2 + 1] = to.map(place -> place.y() + 0.0).orElse(Double.NaN);
      hidden.set(index, isHidden && to.isPresent());
    }

    /** Adds a point that was not labelled. */
    public Builder unlabelledPoint() {
      return point(Double.NaN, Double.NaN);
    }

    /** Gives the points a model's scores, in order. One that is not finite counts as none. */
    public Builder scores(double... scores) {
      this.scores =
          Arrays.stream(scores).map(s -> Double.isFinite(s) ? s + 0.0 : Double.NaN).toArray();
      return this;
    }

    /** Names the points, in order. */
    public Builder names(List<String> names) {
      this.names = List.copyOf(names);
      return this;
    }

    /** Sets the edges. */
    public Builder edges(List<Edge> edges) {
      this.edges = List.copyOf(edges);
      return this;
    }

    /** Sets the triangles. */
    public Builder triangles(List<Triangle> triangles) {
      this.triangles = List.copyOf(triangles);
      return this;
    }

    /** Sets the box. */
    public Builder box(Box box) {
      this.box = requireNonNull(box);
      return this;
    }

    /** The shape. Throws {@link IllegalArgumentException} if its mesh names a missing point. */
    public Shape build() {
      for (Edge edge : edges) {
        checkPoint(edge.from(), "An edge");
        checkPoint(edge.to(), "An edge");
      }
      for (Triangle triangle : triangles) {
        checkPoint(triangle.a(), "A triangle");
        checkPoint(triangle.b(), "A triangle");
        checkPoint(triangle.c(), "A triangle");
      }
      return new Shape(this);
    }

    private void checkPoint(int index, String what) {
      if (index < 0 || index >= size) {
        throw new IllegalArgumentException(
            what + " names point " + index + ", but the shape has " + size + " points.");
      }
    }
  }
}
