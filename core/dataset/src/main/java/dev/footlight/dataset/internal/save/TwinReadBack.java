package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Twin;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.PointHistory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads a twin that was written, and compares every point. Its columns go by name. */
final class TwinReadBack {
  private final Twin twin;
  private final Map<List<Object>, Optional<Point>> moved = new HashMap<>();
  private final Map<Integer, Integer> frameOfRow = new HashMap<>();

  private TwinReadBack(Twin twin) {
    this.twin = twin;
  }

  /** The frames whose twins are not as planned. */
  static Set<Integer> wrongFrames(Plan plan, Map<Path, Path> standIns) {
    Map<Path, TwinReadBack> files = new HashMap<>();
    for (FramePlan frame : plan.frames.values()) {
      frame.edited.forEach(edited -> expect(frame.index, edited, files));
    }
    Set<Integer> wrong = new TreeSet<>();
    files.values().forEach(file -> wrong.addAll(file.wrongFrames(standIns)));
    return wrong;
  }

  private static void expect(int frame, FramePlan.Edited edited, Map<Path, TwinReadBack> files) {
    Change change = edited.change();
    for (Twin twin : edited.edits().twins()) {
      TwinReadBack file = files.computeIfAbsent(twin.file(), unused -> new TwinReadBack(twin));
      file.frameOfRow.put(twin.row(), frame);
      for (int point : change.points()) {
        file.moved.put(key(twin.row(), change.after(), point), change.after().point(point));
      }
    }
  }

  private static List<Object> key(int row, Shape shape, int point) {
    return List.of(row, shape.label(), shape.name(point));
  }

  private Set<Integer> wrongFrames(Map<Path, Path> standIns) {
    List<List<Shape>> before = read(Map.of());
    List<List<Shape>> after = read(standIns);
    Set<Integer> wrong = new HashSet<>();
    for (int row = 0; row < Math.max(before.size(), after.size()); row++) {
      if (before.size() != after.size() || !isAsPlanned(row, before.get(row), after.get(row))) {
        Integer own = frameOfRow.get(row);
        wrong.addAll(own == null ? frameOfRow.values() : List.of(own));
      }
    }
    return wrong;
  }

  private List<List<Shape>> read(Map<Path, Path> standIns) {
    Reading reading = Reading.aside(twin.file()).reading().withStandIns(standIns);
    return twin.reader().apply(reading.file(twin.file()));
  }

  private boolean isAsPlanned(int row, List<Shape> before, List<Shape> after) {
    return before.size() == after.size()
        && IntStream.range(0, before.size())
            .allMatch(i -> isAsPlanned(row, before.get(i), after.get(i)));
  }

  private boolean isAsPlanned(int row, Shape before, Shape after) {
    return before.size() == after.size()
        && IntStream.range(0, before.size())
            .allMatch(i -> PointHistory.isNear(after.point(i), planned(row, before, i)));
  }

  private Optional<Point> planned(int row, Shape before, int point) {
    return moved.getOrDefault(key(row, before, point), before.point(point));
  }
}
