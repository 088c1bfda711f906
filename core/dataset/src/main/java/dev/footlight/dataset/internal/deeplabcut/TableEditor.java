package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.Twin;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.PointHistory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Edits one row, in its table and in that table's twin. Both are matched by names. */
record TableEditor(Table.Key key) implements Editor {
  private static final String BY_HAND =
      " Move the .h5 away, save, and run deeplabcut.convertcsv2h5.";

  /** One number to write. NaN is "not labelled". */
  private record Cell(int point, int column, double value, boolean isFlag) {}

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    editRow(change, change.file(), edits);
    Optional<Path> twin = Twins.of(change.file());
    if (twin.isPresent()) {
      Table.Row row = editRow(change, twin.get(), edits);
      edits.alsoIn(new Twin(twin.get(), row.index(), TableEditor::shapesByRow));
    }
    if (change.points().stream()
        .anyMatch(point -> change.target(point, 0) < 1 || change.target(point, 1) < 1)) {
      edits.note("DeepLabCut may leave a point whose x or y is below 1 out of training.");
    }
    edits.note("Create DeepLabCut's training set again, for training to use the fixes.");
  }

  private static List<List<Shape>> shapesByRow(SourceFile file) {
    return Table.read(file, -1).rows.stream().map(Table.Row::shapes).toList();
  }

  private Table.Row editRow(Change change, Path file, Edits edits) throws Refusal, IOException {
    Table table = edits.once(file, Table.class, () -> Table.read(Reading.aside(file), -1));
    String fault = table.isRead() ? "has no such row." : "cannot be read.";
    Table.Row row =
        table.row(key).orElseThrow(() -> lacks(change, change.points().get(0), file, fault));
    List<Cell> cells = new ArrayList<>();
    for (int point : change.points()) {
      cells.addAll(cells(change, point, table, row));
    }
    if (Table.isH5(file)) {
      patch(change, cells, table, row, edits);
    } else {
      write(cells, new CsvRow(edits.text(file), row.line(), table.delimiter(), edits));
    }
    return row;
  }

  private static List<Cell> cells(Change change, int point, Table table, Table.Row row)
      throws Refusal {
    Shape after = change.after();
    Path file = table.file.path();
    Columns.BodyPart part =
        table
            .bodyPart(after.label(), after.name(point))
            .orElseThrow(() -> lacks(change, point, file, "has no column for this point."));
    Optional<Point> there = row.point(after.label(), after.name(point));
    if (!PointHistory.isNear(there, change.before().point(point))
        && !PointHistory.isNear(there, after.point(point))) {
      throw change.refuse(
          point, "The .csv and the .h5 disagree on this point; make them agree first.");
    }
    if (part.flag() < 0) {
      change.refuseHiding(point, "A table with no visible column");
    }
    List<Cell> cells = new ArrayList<>();
    for (int axis : after.isLabelled(point) ? change.movedAxes(point) : List.of(0, 1)) {
      // Rounded as the CSV's text is, so that the twins hold the same number.
      double value = Math.rint(change.target(point, axis) * 1000) / 1000;
      cells.add(new Cell(point, axis == 0 ? part.x() : part.y(), value, false));
    }
    if (part.flag() >= 0 && change.changesState(point)) {
      cells.add(
          new Cell(
              point,
              part.flag(),
              !after.isLabelled(point) ? 0 : after.isHidden(point) ? 1 : 2,
              true));
    }
    return cells;
  }

  private static void write(List<Cell> cells, CsvRow row) {
    for (Cell cell : cells) {
      if (cell.isFlag()) {
        row.setFlag(cell.column(), (int) cell.value());
      } else {
        row.set(cell.column(), cell.value());
      }
    }
    row.finish();
  }

  private static void patch(
      Change change, List<Cell> cells, Table table, Table.Row row, Edits edits) throws Refusal {
    for (Cell cell : cells) {
      long place = table.placeOf(row, cell.column());
      if (place < 0) {
        throw lacks(
            change,
            cell.point(),
            table.file.path(),
            "is compressed, or holds numbers of another kind.");
      }
      edits.overwrite(
          table.file.path(),
          place,
          ByteBuffer.allocate(Double.BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putDouble(0, cell.value()));
    }
  }

  private static Refusal lacks(Change change, int point, Path file, String what) {
    boolean hasRemedy = Table.isH5(file) && Twins.of(file).isPresent();
    return change.refuse(point, FilePaths.name(file) + " " + what + (hasRemedy ? BY_HAND : ""));
  }
}
