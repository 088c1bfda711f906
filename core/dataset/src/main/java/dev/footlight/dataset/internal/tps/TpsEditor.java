package dev.footlight.dataset.internal.tps;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.NumberRow;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;
import java.util.List;

/**
 * Edits one specimen, whose points are on these lines. Readers apply SCALE=, so it writes pixels.
 */
record TpsEditor(List<Integer> lines) implements Editor {
  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    RawText text = edits.text(change.file());
    for (int point : change.points()) {
      change.refuseHiding(point, "TPS");
      // With no image the height comes from the points, so that even unlabelling one moves the
      // rest.
      if (change.width() == 0) {
        throw change.refuse(
            point,
            "The image is missing, so its height was assumed and the numbers would be wrong.");
      }
      Text.Line line = text.lineAsRead(lines.get(point));
      List<String> words = Numbers.row(line);
      if (words.size() != 2 && words.size() != 3) {
        throw change.refuse(point, "Line " + line.number() + " is broken; mend it first.");
      }
      editPoint(change, point, new NumberRow(edits, text, line, words));
      if (change.target(point, 0) < 0 || change.target(point, 1) > change.height()) {
        edits.note("Some points now have a negative number, which geomorph may take as missing.");
      }
    }
  }

  private static void editPoint(Change change, int point, NumberRow numbers) {
    if (!change.after().isLabelled(point)) {
      numbers.pixels(0, -1);
      numbers.pixels(1, -1);
    }
    for (int axis : change.movedAxes(point)) {
      numbers.pixels(
          axis, axis == 0 ? change.target(point, 0) : change.height() - change.target(point, 1));
    }
  }
}
