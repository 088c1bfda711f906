package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.PointHistory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the files that were written with our own reader, and compares every point. */
final class ReadBack {
  private final Plan plan;
  private final Set<List<Object>> movedInFiles = new HashSet<>();

  private ReadBack(Plan plan) {
    this.plan = plan;
    for (Change change : plan.edited().map(FramePlan.Edited::change).toList()) {
      change.points().forEach(point -> movedInFiles.add(plan.sharedPoint(change, point)));
    }
  }

  /** The frames that are not as planned. */
  static Set<Integer> wrongFrames(Labels labels, Plan plan, Map<Path, Path> standIns) {
    List<FrameRecord> before = IntStream.range(0, labels.size()).mapToObj(labels::frame).toList();
    Map<String, ArrayDeque<FrameRecord>> after =
        labels.readWith(standIns).stream()
            .collect(
                Collectors.groupingBy(FrameRecord::path, Collectors.toCollection(ArrayDeque::new)));
    ReadBack readBack = new ReadBack(plan);
    Set<Integer> wrong = new TreeSet<>(TwinReadBack.wrongFrames(plan, standIns));
    for (int i = 0; i < before.size(); i++) {
      FrameRecord old = before.get(i);
      FrameRecord fresh = after.getOrDefault(old.path(), new ArrayDeque<>(0)).poll();
      // A frame that has left the dataset since it was opened is no fault of the save.
      if (fresh == null
          ? readBack.changes(i)
          : !readBack.isAsPlanned(i, old, fresh) && !Plan.isStale(old)) {
        wrong.add(i);
      }
    }
    return wrong;
  }

  private boolean changes(int index) {
    FramePlan own = plan.frames.get(index);
    return own != null && !own.edited.isEmpty();
  }

  private boolean isAsPlanned(int index, FrameRecord old, FrameRecord fresh) {
    if (old.shapes().size() != fresh.shapes().size()) {
      return false;
    }
    FramePlan own = plan.frames.get(index);
    for (int shape = 0; shape < old.shapes().size(); shape++) {
      Shape expected = own == null ? old.shapes().get(shape) : own.after(shape);
      Shape found = fresh.shapes().get(shape);
      if (!expected.equals(found) && !hasThePoints(old, shape, expected, found)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasThePoints(FrameRecord old, int shape, Shape expected, Shape found) {
    if (expected.size() != found.size()
        || !expected.names().equals(found.names())
        || !expected.label().equals(found.label())) {
      return false;
    }
    Shape was = old.shapes().get(shape);
    return IntStream.range(0, expected.size())
        .allMatch(
            i ->
                isSame(expected, found, i)
                    || (isSame(expected, was, i) && mayFollow(old, shape, i)));
  }

  /** Whether a point that has no fix of its own moves with another. */
  private boolean mayFollow(FrameRecord frame, int shape, int point) {
    boolean sharesItsFile =
        frame.origin().reread() != null
            && movedInFiles.contains(plan.sharedPoint(frame.origin().file(), shape, point));
    return sharesItsFile || frame.editor().isDerived(shape);
  }

  private static boolean isSame(Shape one, Shape other, int point) {
    return PointHistory.isNear(one.point(point), other.point(point))
        && one.isHidden(point) == other.isHidden(point);
  }
}
