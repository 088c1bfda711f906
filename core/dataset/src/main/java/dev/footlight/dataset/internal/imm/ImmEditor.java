package dev.footlight.dataset.internal.imm;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.NumberRow;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;

/** Edits one {@code .asf} file, whose points are on these lines. */
record ImmEditor(int[] lines) implements Editor {
  private static final int BEFORE_X = 2;

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    RawText text = edits.text(change.file());
    for (int point : change.points()) {
      change.refuseUnlabelling(point, "An .asf file");
      change.refuseHiding(point, "An .asf file");
      change.refuseAssumedSize(point);
      Text.Line line = text.lineAsRead(lines[point]);
      if (line.words().size() < BEFORE_X + 2) {
        throw change.refuse(point, "Line " + line.number() + " is broken; mend it first.");
      }
      NumberRow numbers = new NumberRow(edits, text, line, line.words());
      for (int axis : change.movedAxes(point)) {
        numbers.fraction(
            BEFORE_X + axis,
            change.target(point, axis),
            axis == 0 ? change.width() : change.height());
      }
    }
  }
}
