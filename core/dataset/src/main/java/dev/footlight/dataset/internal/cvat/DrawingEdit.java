package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Decimals;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.XmlTag;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a change into one {@code points} or {@code skeleton} element. */
final class DrawingEdit {
  private final Change change;
  private final Drawing drawing;
  // For each of the drawing's points, its place in the shape.
  private final List<Integer> points;
  private final XmlTag element;
  private final Edits edits;

  DrawingEdit(Change change, Drawing drawing, List<Integer> points, XmlTag element, Edits edits) {
    this.change = change;
    this.drawing = drawing;
    this.points = new ArrayList<>(points);
    this.element = element;
    this.edits = edits;
  }

  void alsoAdd(int point) {
    points.add(point);
  }

  void write(int frame) throws Refusal {
    List<Integer> changed = points.stream().filter(change.points()::contains).toList();
    if (changed.isEmpty()) {
      return;
    }
    boolean skeleton = drawing.kind().equals("skeleton");
    if (!skeleton) {
      checkPlainPoints(changed);
    }
    if (drawing.filledIn()) {
      addKeyframe(frame, skeleton);
    } else if (skeleton) {
      changed.forEach(this::editSkeletonPoint);
    } else {
      editPairs(element, points);
    }
    if (!element.get("frame").isEmpty()) {
      edits.note(
          "A fixed point of a track becomes a keyframe, so CVAT moves the frames between it and the"
              + " next ones too.");
    }
  }

  private void checkPlainPoints(List<Integer> changed) throws Refusal {
    for (int point : changed) {
      change.refuseUnlabelling(point, "Outside a skeleton, CVAT");
      if (points.stream()
          .anyMatch(other -> change.after().isHidden(other) != change.after().isHidden(point))) {
        throw change.refuse(point, "CVAT can hide these points only all together.");
      }
    }
  }

  private void editSkeletonPoint(int point) {
    String name = change.before().name(point);
    int repeat = Collections.frequency(change.before().names().subList(0, point), name);
    List<XmlTag> all = element.all("points");
    Optional<XmlTag> own =
        all.stream().filter(tag -> tag.get("label").equals(name)).skip(repeat).findFirst();
    if (own.isPresent()) {
      editPairs(own.get(), List.of(point));
    } else if (!all.isEmpty()) {
      all.get(all.size() - 1)
          .addAfter(skeletonPoint(point, !element.get("frame").isEmpty()), edits);
    }
    makeKeyframe(element);
  }

  private void editPairs(XmlTag tag, List<Integer> own) {
    int first = own.get(0);
    boolean labelled = change.after().isLabelled(first);
    if (labelled) {
      tag.set("points", pairs(tag.spanOf("points").map(tag.text::at).orElse(""), own), edits);
      setFlag(tag, "occluded", change.after().isHidden(first));
    }
    setFlag(tag, "outside", !labelled);
    makeKeyframe(tag);
  }

  /** The attribute's text, with only the numbers that moved changed. */
  private String pairs(String old, List<Integer> own) {
    String[] pairs = old.isBlank() ? new String[] {","} : old.split(";", -1);
    int[] used = IntStream.range(0, pairs.length).filter(i -> !pairs[i].isBlank()).toArray();
    for (int i = 0; i < Math.min(used.length, own.size()); i++) {
      String[] xy = pairs[used[i]].split(",", -1);
      String[] fresh = xy.length == 2 ? xy : new String[] {"0.00", "0.00"};
      for (int axis : change.movedAxes(own.get(i))) {
        fresh[axis] = Decimals.pixels(change.target(own.get(i), axis), fresh[axis]);
      }
      pairs[used[i]] =
          change.points().contains(own.get(i)) ? String.join(",", fresh) : pairs[used[i]];
    }
    return String.join(";", pairs);
  }

  private void setFlag(XmlTag tag, String flag, boolean value) {
    if (Text.isYes(tag.get(flag)) != value) {
      tag.set(flag, value ? "1" : "0", edits);
    }
  }

  /** CVAT's import discards a track's other entries. */
  private void makeKeyframe(XmlTag tag) {
    if (!tag.get("keyframe").isEmpty()) {
      setFlag(tag, "keyframe", true);
    }
  }

  /** The frame has no entry: {@code element} is the keyframe before it. */
  private void addKeyframe(int frame, boolean skeleton) {
    String start = " frame=\"" + frame + "\" keyframe=\"1\"";
    String order =
        element
            .spanOf("z_order")
            .map(z -> " z_order=" + element.quoted(element.text.at(z)))
            .orElse("");
    String inside =
        points.stream().map(point -> skeletonPoint(point, true)).collect(Collectors.joining());
    element.addAfter(
        skeleton
            ? "<skeleton" + start + order + ">" + inside + "</skeleton>"
            : "<points" + start + state(points) + order + "></points>",
        edits);
  }

  private String skeletonPoint(int point, boolean inTrack) {
    String label = XmlTag.escaped(change.before().name(point));
    return "<points label=\""
        + label
        + "\""
        + (inTrack ? " keyframe=\"1\"" : "")
        + state(List.of(point))
        + "></points>";
  }

  private String state(List<Integer> own) {
    Shape after = change.after();
    return " outside=\"%s\" occluded=\"%s\" points=\"%s\""
        .formatted(
            after.isLabelled(own.get(0)) ? 0 : 1,
            after.isHidden(own.get(0)) ? 1 : 0,
            own.stream()
                .map(point -> number(after.x(point)) + "," + number(after.y(point)))
                .collect(Collectors.joining(";")));
  }

  private static String number(double value) {
    return Decimals.pixels(Double.isNaN(value) ? 0 : value, "0.00");
  }
}
