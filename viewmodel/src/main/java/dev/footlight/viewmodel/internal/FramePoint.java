package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One labelled point of a frame. */
public record FramePoint(int shape, int point, Point at) {
  /** Shape by shape, in the file's order. */
  public static Stream<FramePoint> allOf(@Nullable Frame frame) {
    List<Shape> shapes = frame == null ? List.of() : frame.shapes();
    return IntStream.range(0, shapes.size())
        .boxed()
        .flatMap(shape -> allOf(shapes.get(shape), shape));
  }

  private static Stream<FramePoint> allOf(Shape shape, int number) {
    return IntStream.range(0, shape.size())
        .filter(shape::isLabelled)
        .mapToObj(point -> new FramePoint(number, point, shape.point(point).orElseThrow()));
  }

  /** The point nearest to that pixel, if it is within {@code reach} pixels. */
  public static Optional<FramePoint> nearest(@Nullable Frame frame, Point pixel, double reach) {
    return allOf(frame)
        .filter(found -> found.at().distanceTo(pixel) <= reach)
        .min(Comparator.comparingDouble(found -> found.at().distanceTo(pixel)));
  }

  /** Whether the frame has such a point, labelled or not. */
  public static boolean exists(Frame frame, int shape, int point) {
    return shape >= 0
        && shape < frame.shapes().size()
        && point >= 0
        && point < frame.shapes().get(shape).size();
  }

  /** To a hundredth of a pixel, which is what a save keeps. */
  public static Point rounded(Point at) {
    return new Point(Math.rint(at.x() * 100) / 100, Math.rint(at.y() * 100) / 100);
  }

  /** As in "nose · point 30". */
  public static String name(Frame frame, int shape, int point) {
    Shape owner = frame.shapes().get(shape);
    String which =
        frame.shapes().size() == 1
            ? ""
            : (owner.label().isEmpty() ? "shape" : owner.label()) + " " + shape + " · ";
    return which + label(owner.name(point), point);
  }

  /** As in "nose · point 30". A name that only repeats the number is left out. */
  public static String label(String name, int point) {
    boolean addsNothing = name.isEmpty() || name.matches("(?i)(point[ _-]?)?0*" + point);
    return (addsNothing ? "" : name + " · ") + "point " + point;
  }

  /** As in "nose · point 30 · (12.5, 40)". */
  public String describe(Frame frame) {
    String place = " · (" + number(at.x()) + ", " + number(at.y()) + ")";
    return name(frame, shape, point)
        + place
        + (frame.shapes().get(shape).isHidden(point) ? " · hidden" : "");
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
  }
}
