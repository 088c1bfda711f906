package dev.footlight.model;

import dev.footlight.model.internal.PointHistory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fixes of one frame, folded point by point. */
final class FrameFixes {
  private record Place(int shape, int point) {}

  /** One point's moves, and who made the last. */
  private static final class Trail {
    final PointHistory history = new PointHistory();
    String by = "";
    // Of the moves that only hid or showed the point: what the first undid, and what the last left.
    Optional<Boolean> hiddenAtFirst = Optional.empty();
    Optional<Boolean> hiddenNow = Optional.empty();

    void add(Move move, String member) {
      history.add(move);
      by = member;
      if (move.hidden().isPresent() && PointHistory.isNear(move.from(), move.to())) {
        hiddenAtFirst = hiddenAtFirst.or(() -> move.hidden().map(hidden -> !hidden));
        hiddenNow = move.hidden();
      }
    }

    boolean isUndone() {
      return PointHistory.isNear(history.start(), history.target())
          && hiddenAtFirst.equals(hiddenNow);
    }
  }

  private final List<Fix> fixes = new ArrayList<>(1);
  private final Map<Place, Trail> trails = new LinkedHashMap<>(2);

  void add(Fix fix) {
    fixes.add(fix);
    for (Move move : fix.moves()) {
      trails
          .computeIfAbsent(new Place(move.shape(), move.point()), place -> new Trail())
          .add(move, fix.by());
    }
  }

  FrameFixes copy() {
    FrameFixes copy = new FrameFixes();
    fixes.forEach(copy::add);
    return copy;
  }

  boolean changesAnything() {
    return trails.values().stream().anyMatch(trail -> !trail.isUndone());
  }

  boolean changes(int shape) {
    return trails.entrySet().stream()
        .anyMatch(entry -> entry.getKey().shape() == shape && !entry.getValue().isUndone());
  }

  List<Shape> over(List<Shape> inFile) {
    Set<Integer> moved = trails.keySet().stream().map(Place::shape).collect(Collectors.toSet());
    return IntStream.range(0, inFile.size())
        .mapToObj(i -> moved.contains(i) ? over(inFile.get(i), i) : inFile.get(i))
        .toList();
  }

  private Shape over(Shape inFile, int shape) {
    Shape.Builder fixed = inFile.toBuilder();
    for (int point = 0; point < inFile.size(); point++) {
      Trail trail = trails.get(new Place(shape, point));
      if (trail != null && trail.history.appliesTo(inFile.point(point))) {
        fixed.move(point, trail.history.target(), trail.history.isHidden(inFile.isHidden(point)));
      }
    }
    return fixed.build();
  }

  List<Review.Change> changes(List<Shape> inFile) {
    return trails.entrySet().stream()
        .flatMap(entry -> change(entry.getKey(), entry.getValue(), inFile).stream())
        .toList();
  }

  private static Optional<Review.Change> change(Place place, Trail trail, List<Shape> shapes) {
    boolean exists =
        place.shape() < shapes.size() && place.point() < shapes.get(place.shape()).size();
    Optional<Point> inFile =
        exists ? shapes.get(place.shape()).point(place.point()) : Optional.empty();
    boolean hiddenInFile = exists && shapes.get(place.shape()).isHidden(place.point());
    PointHistory history = trail.history;
    boolean hidden = history.isHidden(hiddenInFile);
    boolean conflict = !exists || !history.appliesTo(inFile);
    boolean saved = !conflict && history.isSavedAs(inFile) && hidden == hiddenInFile;
    return trail.isUndone() && (saved || !exists)
        ? Optional.empty()
        : Optional.of(
            new Review.Change(
                place.shape(),
                place.point(),
                trail.by,
                history.start(),
                inFile,
                history.target(),
                hidden,
                saved,
                conflict));
  }
}
