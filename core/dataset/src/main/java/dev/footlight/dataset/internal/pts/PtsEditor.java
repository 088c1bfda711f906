package dev.footlight.dataset.internal.pts;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.NumberRow;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import java.io.IOException;

/** Edits one {@code .pts} file, counting from the origin by which it was read. */
record PtsEditor(int origin) implements Editor {
  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    RawText text = edits.text(change.file());
    int first = 0;
    for (PtsFile.Row row : PtsFile.rowsIn(text)) {
      for (int point : change.points()) {
        if (point >= first && point < first + row.points()) {
          editPoint(change, point, row, 2 * (point - first), text, edits);
        }
      }
      first += row.points();
    }
  }

  private void editPoint(
      Change change, int point, PtsFile.Row row, int word, RawText text, Edits edits)
      throws Refusal {
    change.refuseUnlabelling(point, "A .pts file");
    change.refuseHiding(point, "A .pts file");
    if (word + 1 >= row.words().size()) {
      throw change.refuse(point, "Line " + row.line().number() + " is broken; mend it first.");
    }
    NumberRow numbers = new NumberRow(edits, text, row.line(), row.words());
    change
        .movedAxes(point)
        .forEach(axis -> numbers.pixels(word + axis, change.target(point, axis) + origin));
  }
}
