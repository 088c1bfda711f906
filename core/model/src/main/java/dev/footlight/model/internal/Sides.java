package dev.footlight.model.internal;

import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Pairs a shape's left and right points. A mirror order gives each point's twin on the other side,
 * or the point itself. It is empty if there are no pairs.
 */
public final class Sides {
  private static final Pattern SIDE = Pattern.compile("left|right");

  /** The 68 points of a face as iBUG numbers them. Its files give them no names. */
  private static final List<Integer> FACE =
      List.of(
          16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 26, 25, 24, 23, 22, 21, 20, 19,
          18, 17, 27, 28, 29, 30, 35, 34, 33, 32, 31, 45, 44, 43, 42, 47, 46, 39, 38, 37, 36, 41,
          40, 54, 53, 52, 51, 50, 49, 48, 59, 58, 57, 56, 55, 64, 63, 62, 61, 60, 67, 66, 65);

  private Sides() {}

  /**
   * For someone who asks to exchange them: as {@link #mirrorOrder}, else 68 points are a face's.
   */
  public static List<Integer> twins(Shape shape, List<Integer> fromFile) {
    List<Integer> told = mirrorOrder(shape, fromFile);
    return told.isEmpty() && shape.size() == FACE.size() ? FACE : told;
  }

  /** The file's own order if it suits the shape, else that of the points' names. */
  public static List<Integer> mirrorOrder(Shape shape, List<Integer> fromFile) {
    return fromFile.size() == shape.size() && hasPairs(fromFile) ? fromFile : mirrorOrder(shape);
  }

  /** By names that differ in "left" and "right", or in one L and R. */
  public static List<Integer> mirrorOrder(Shape shape) {
    Map<String, Integer> unpaired = new HashMap<>();
    int[] order = IntStream.range(0, shape.size()).toArray();
    for (int point = 0; point < order.length; point++) {
      String name = shape.name(point).toLowerCase(Locale.ROOT);
      String twin = twinNames(name).stream().filter(unpaired::containsKey).findFirst().orElse(null);
      Integer other = twin == null ? null : unpaired.remove(twin);
      if (other == null) {
        unpaired.putIfAbsent(name, point);
      } else {
        order[point] = other;
        order[other] = point;
      }
    }
    List<Integer> found = IntStream.of(order).boxed().toList();
    return hasPairs(found) ? found : List.of();
  }

  /** What the point on the other side might be called. */
  private static List<String> twinNames(String name) {
    if (SIDE.matcher(name).find()) {
      return List.of(
          SIDE.matcher(name).replaceAll(side -> side.group().equals("left") ? "right" : "left"));
    }
    List<String> twins = new ArrayList<>();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter == 'l' || letter == 'r') {
        twins.add(name.substring(0, i) + (letter == 'l' ? 'r' : 'l') + name.substring(i + 1));
      }
    }
    return twins;
  }

  private static boolean hasPairs(List<Integer> order) {
    boolean any = false;
    for (int point = 0; point < order.size(); point++) {
      int twin = order.get(point);
      if (twin < 0 || twin >= order.size() || order.get(twin) != point) {
        return false;
      }
      any |= twin != point;
    }
    return any;
  }
}
