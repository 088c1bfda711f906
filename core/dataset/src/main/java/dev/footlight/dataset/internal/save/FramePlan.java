package dev.footlight.dataset.internal.save;

import static java.util.Objects.requireNonNull;

import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.Span;
import dev.footlight.dataset.internal.edit.Texts;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PointHistory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** What one frame's fixes come to. A fix that cannot be written is left out whole. */
final class FramePlan {
  /** One shape's change, its edits, and who last moved each of its points. */
  record Edited(Change change, Edits edits, List<String> members) {}

  /** A refusal, and the point that it is for. */
  private static final class Stopped extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Spot spot;

    Stopped(Spot spot, String reason) {
      super(reason, null, false, false);
      this.spot = spot;
    }
  }

  final int index;
  final FrameRecord frame;
  final List<Edited> edited = new ArrayList<>();
  private final SortedMap<Spot, String> refused = new TreeMap<>();
  private final List<Fix> kept;
  private final SortedMap<Spot, PointHistory> whole;
  private final Set<Spot> conflicts = new HashSet<>();
  private final Texts texts;

  FramePlan(int index, FrameRecord frame, List<Fix> fixes, Texts texts) {
    this.index = index;
    this.frame = frame;
    this.texts = texts;
    kept = new ArrayList<>(fixes);
    whole = histories(fixes);
    whole.forEach(this::checkAgainstFile);
  }

  private static SortedMap<Spot, PointHistory> histories(List<Fix> fixes) {
    SortedMap<Spot, PointHistory> histories = new TreeMap<>();
    for (Fix fix : fixes) {
      for (Move move : fix.moves()) {
        histories.computeIfAbsent(Spot.of(fix, move), unused -> new PointHistory()).add(move);
      }
    }
    return histories;
  }

  private void checkAgainstFile(Spot spot, PointHistory history) {
    boolean exists = exists(spot);
    if (!exists || !history.appliesTo(frame.shapes().get(spot.shape()).point(spot.point()))) {
      conflicts.add(spot);
      refused.put(
          spot,
          exists
              ? "Conflict: the file has this point at a place that the fix does not name, so it was"
                  + " changed elsewhere."
              : "The frame has no such point.");
    }
  }

  private boolean exists(Spot spot) {
    List<Shape> shapes = frame.shapes();
    return spot.shape() < shapes.size() && spot.point() < shapes.get(spot.shape()).size();
  }

  /** The parts of its file that the editor will ask for. */
  Stream<Span> parts() {
    return whole.keySet().stream()
        .filter(spot -> !conflicts.contains(spot))
        .flatMap(spot -> frame.editor().partFor(spot.shape()).stream());
  }

  /** Works out the edits, leaving out fixes until the rest can be written. */
  void settle() {
    while (true) {
      try {
        edited.clear();
        editShapes();
        refused.keySet().removeIf(this::needsNoWriting);
        return;
      } catch (Stopped stopped) {
        leaveOut(stopped.spot, Failures.describe(stopped));
      }
    }
  }

  private boolean needsNoWriting(Spot spot) {
    return !conflicts.contains(spot)
        && !differs(after(spot.shape()), spot, requireNonNull(whole.get(spot)));
  }

  int fixesKept() {
    return kept.size();
  }

  Stream<SaveReport.Refused> refusals() {
    return refused.entrySet().stream().map(one -> refusal(one.getKey(), one.getValue()));
  }

  private SaveReport.Refused refusal(Spot spot, String reason) {
    String name = exists(spot) ? frame.shapes().get(spot.shape()).name(spot.point()) : "";
    return new SaveReport.Refused(index, frame.path(), spot.shape(), spot.point(), name, reason);
  }

  /** Leaves out fixes until no change of which {@code test} holds is left. */
  void refuseWhile(BiPredicate<Edited, Integer> test, String reason) {
    for (Optional<Spot> spot = anyChange(test); spot.isPresent(); spot = anyChange(test)) {
      leaveOut(spot.get(), reason);
      settle();
    }
  }

  private Optional<Spot> anyChange(BiPredicate<Edited, Integer> test) {
    return edited.stream()
        .flatMap(
            one ->
                one.change().points().stream()
                    .filter(point -> test.test(one, point))
                    .map(point -> new Spot(index, one.change().shape(), point)))
        .findFirst();
  }

  private void leaveOut(Spot spot, String reason) {
    int at = lastFixOf(spot);
    Set<Spot> spots = spotsOf(kept.remove(at));
    refused.putIfAbsent(spot, reason);
    refuse(spots, "Another point of the same fix cannot be saved. " + reason);
    // A nudge after a refused swap would put its point beside the one that it was swapped with.
    for (Iterator<Fix> later = kept.listIterator(at); later.hasNext(); ) {
      Set<Spot> moved = spotsOf(later.next());
      if (!Collections.disjoint(spots, moved)) {
        later.remove();
        spots.addAll(moved);
        refuse(moved, "It builds on a fix that cannot be saved. " + reason);
      }
    }
  }

  private static Set<Spot> spotsOf(Fix fix) {
    Set<Spot> spots = new HashSet<>();
    fix.moves().forEach(move -> spots.add(Spot.of(fix, move)));
    return spots;
  }

  private void refuse(Set<Spot> spots, String reason) {
    spots.forEach(spot -> refused.putIfAbsent(spot, reason));
  }

  private int lastFixOf(Spot spot) {
    int at = kept.size() - 1;
    while (!touches(kept.get(at), spot)) {
      at--;
    }
    return at;
  }

  private static boolean touches(Fix fix, Spot spot) {
    return fix.moves().stream().anyMatch(move -> Spot.of(fix, move).equals(spot));
  }

  private void editShapes() throws Stopped {
    Map<Integer, Map<Integer, PointHistory>> byShape = new TreeMap<>();
    for (Map.Entry<Spot, PointHistory> point : histories(kept).entrySet()) {
      Spot spot = point.getKey();
      if (!conflicts.contains(spot)
          && differs(frame.shapes().get(spot.shape()), spot, point.getValue())) {
        byShape
            .computeIfAbsent(spot.shape(), unused -> new TreeMap<>())
            .put(spot.point(), point.getValue());
      }
    }
    for (Map.Entry<Integer, Map<Integer, PointHistory>> shape : byShape.entrySet()) {
      edited.add(edit(shape.getKey(), shape.getValue()));
    }
  }

  private Edited edit(int shape, Map<Integer, PointHistory> points) throws Stopped {
    Shape before = frame.shapes().get(shape);
    Change change =
        new Change(
            frame.origin().file(),
            shape,
            before,
            moved(before, points),
            List.copyOf(points.keySet()),
            frame.width(),
            frame.height());
    Edits edits = new Edits(texts);
    try {
      change.refuseWildPlaces();
      frame.editor().edit(change, edits);
    } catch (Refusal refusal) {
      throw new Stopped(new Spot(index, shape, refusal.point()), Failures.describe(refusal));
    } catch (IOException e) {
      throw new Stopped(
          new Spot(index, shape, change.points().get(0)),
          "The file cannot be read. " + Failures.describe(e));
    }
    return new Edited(
        change,
        edits,
        change.points().stream()
            .map(point -> kept.get(lastFixOf(new Spot(index, shape, point))).by())
            .toList());
  }

  private boolean differs(Shape shape, Spot spot, PointHistory history) {
    boolean hidden = shape.isHidden(spot.point());
    return !PointHistory.isNear(shape.point(spot.point()), target(history))
        || hidden != history.isHidden(hidden);
  }

  private Optional<Point> target(PointHistory history) {
    return frame.editor().takesWholeNumbers()
        ? history.target().map(PointHistory::rounded)
        : history.target();
  }

  private Shape moved(Shape before, Map<Integer, PointHistory> points) {
    Shape.Builder after = Shape.builder().label(before.label()).names(before.names());
    before.box().ifPresent(after::box);
    for (int i = 0; i < before.size(); i++) {
      PointHistory history = points.get(i);
      Optional<Point> to = history == null ? Optional.empty() : target(history);
      if (history == null || to.isEmpty()) {
        Shapes.copyPoint(before, history == null ? i : -1, after);
      } else {
        Shapes.addPoint(
            after,
            unlessNear(to.get().x(), before.x(i)),
            unlessNear(to.get().y(), before.y(i)),
            history.isHidden(before.isHidden(i)) ? 1 : 2);
      }
    }
    return after.build();
  }

  /** A number that only came back rounded stays as it is written. */
  private static double unlessNear(double to, double from) {
    return Math.abs(to - from) < PointHistory.NEAR / 2 ? from : to;
  }

  /** That shape once this is saved. */
  Shape after(int shape) {
    return edited.stream()
        .map(Edited::change)
        .filter(change -> change.shape() == shape)
        .map(Change::after)
        .findFirst()
        .orElse(frame.shapes().get(shape));
  }
}
