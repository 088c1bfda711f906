package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.XmlTag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Edits one frame's shapes, each of which is a group of drawings. */
record CvatEditor(List<Drawing> frame, Groups groups, int number) implements Editor {
  @Override
  public boolean isDerived(int shape) {
    return Groups.at(frame, shape).stream().anyMatch(Drawing::filledIn);
  }

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    XmlTag.Document document = XmlTag.Document.of(change.file(), edits);
    List<Drawing> group = Groups.at(frame, change.shape());
    List<Integer> sources = IntStream.of(groups.sources(group)).boxed().toList();
    List<Integer> left = new ArrayList<>(change.points());
    int first = 0;
    for (Drawing drawing : group) {
      int from = first;
      List<Integer> points =
          IntStream.range(0, drawing.shape().size())
              .mapToObj(i -> sources.indexOf(from + i))
              .toList();
      DrawingEdit edit =
          new DrawingEdit(change, drawing, points, document.element(drawing.element()), edits);
      if (drawing.kind().equals("skeleton")) {
        left.stream().filter(point -> sources.get(point) < 0).forEach(edit::alsoAdd);
        left.removeIf(point -> sources.get(point) < 0);
      }
      left.removeAll(points);
      edit.write(number);
      first += points.size();
    }
    if (!left.isEmpty()) {
      throw change.refuse(left.get(0), "The group has no entry for this point; draw it in CVAT.");
    }
    edits.note("The file is an export: upload it to CVAT for the task to change.");
  }
}
