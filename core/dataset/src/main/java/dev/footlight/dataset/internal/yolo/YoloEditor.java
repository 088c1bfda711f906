package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.NumberRow;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits one label file. */
record YoloEditor(List<Row> rows, IntPredicate predicted, Path firstOfSplit) implements Editor {
  private static final double SLACK = 0.01;
  // Any negative value means "not labelled", but below -0.01 Ultralytics drops the whole image.
  private static final double UNLABELLED = -0.001;

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    Row row = rows.get(change.shape());
    RawText text = edits.text(change.file());
    Text.Line line =
        text.lines("#").stream()
            .filter(one -> one.number() == row.line())
            .findFirst()
            .orElseThrow();
    NumberRow numbers = new NumberRow(edits, text, line, Numbers.row(line));
    for (int point : change.points()) {
      editPoint(change, point, numbers, row.values());
      if (leavesZeroToOne(change, point, row.values())) {
        edits.note(
            "Some values are now just outside 0 to 1; older releases of Ultralytics drop such an"
                + " image.");
      }
    }
    // Ultralytics names a split's cache after the folder of its first label file.
    Stream.of(FilePaths.parent(change.file()), firstOfSplit)
        .forEach(
            folder ->
                edits.makesStale(
                    folder.resolveSibling(FilePaths.stem(FilePaths.name(folder)) + ".cache")));
  }

  private static boolean leavesZeroToOne(Change change, int point, int values) {
    return change.after().isLabelled(point)
        ? change.movedAxes(point).stream()
            .map(axis -> share(change, point, axis))
            .anyMatch(share -> share < 0 || share > 1)
        : values == 2;
  }

  private static double share(Change change, int point, int axis) {
    return change.target(point, axis) / (axis == 0 ? change.width() : change.height());
  }

  private void editPoint(Change change, int point, NumberRow numbers, int values) throws Refusal {
    int first = Row.BEFORE_POINTS + point * values;
    boolean hasFlags = values == 3 && !predicted.test(change.shape());
    if (!change.after().isLabelled(point)) {
      IntStream.range(0, values)
          .forEach(i -> numbers.pixels(first + i, values == 2 ? UNLABELLED : 0));
      return;
    }
    change.refuseAssumedSize(point);
    if (!hasFlags) {
      change.refuseHiding(point, "A row with no visibility flags");
    }
    for (int axis : change.movedAxes(point)) {
      int side = axis == 0 ? change.width() : change.height();
      double share = share(change, point, axis);
      if (share > 1 + SLACK || share < (values == 2 ? 0 : -SLACK)) {
        throw change.refuse(
            point, "The point is outside its image, so Ultralytics would not train on it.");
      }
      numbers.fraction(first + axis, change.target(point, axis), side);
    }
    if (values == 3 && change.changesState(point)) {
      numbers.pixels(first + 2, change.after().isHidden(point) || !hasFlags ? 1 : 2);
    }
  }
}
