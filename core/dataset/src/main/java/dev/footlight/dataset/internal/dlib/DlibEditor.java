package dev.footlight.dataset.internal.dlib;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.XmlTag;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Edits one image's boxes, which have these numbers among the file's elements. */
record DlibEditor(int[] boxes) implements Editor {
  @Override
  public boolean takesWholeNumbers() {
    return true;
  }

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    List<XmlTag> parts =
        XmlTag.Document.of(change.file(), edits).element(boxes[change.shape()]).all("part");
    for (int point : change.points()) {
      change.refuseHiding(point, "dlib");
      String name = change.before().name(point);
      Optional<XmlTag> part =
          parts.stream().filter(one -> one.get("name").equals(name)).findFirst();
      if (part.isEmpty()) {
        add(change, point, parts, edits);
      } else if (!change.after().isLabelled(point)) {
        part.get().remove(edits);
      } else {
        change
            .movedAxes(point)
            .forEach(
                axis -> part.get().set(axis == 0 ? "x" : "y", whole(change, point, axis), edits));
      }
    }
  }

  /** An unlabelled point is a part that is not there. */
  private static void add(Change change, int point, List<XmlTag> parts, Edits edits) {
    List<String> earlier = change.before().names().subList(0, point);
    XmlTag before =
        parts.stream()
            .filter(part -> earlier.contains(part.get("name")))
            .reduce((one, next) -> next)
            .orElse(parts.get(parts.size() - 1));
    // dlib takes an ampersand as it stands.
    String name = XmlTag.escaped(change.before().name(point)).replace("&amp;", "&");
    before.addAfter(
        "<part name=%s x=%s y=%s/>"
            .formatted(
                before.quoted(name),
                before.quoted(whole(change, point, 0)),
                before.quoted(whole(change, point, 1))),
        edits);
  }

  private static String whole(Change change, int point, int axis) {
    return Long.toString(Math.round(change.target(point, axis)));
  }
}
