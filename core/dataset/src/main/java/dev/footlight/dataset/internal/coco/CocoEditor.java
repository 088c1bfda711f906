package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.JsonValue;
import dev.footlight.dataset.internal.coco.Annotation.Part;
import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.Span;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Edits one image's annotations. {@code bbox} and {@code area} stay, since scores depend on them.
 */
record CocoEditor(CocoShapes customs, List<CocoEditor.Anchor> anchors) implements Editor {
  /** Where a shape's annotation is in the file. */
  record Anchor(long start, int length, Map<Part, Integer> parts) {}

  @Override
  public Optional<Span> partFor(int shape) {
    Anchor anchor = anchors.get(shape);
    return Optional.of(new Span(anchor.start(), anchor.start() + anchor.length()));
  }

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    RawText text = edits.text(change.file(), partFor(change.shape()).orElseThrow());
    JsonValue annotation = JsonValue.of(text);
    Map<Part, Integer> parts = anchors.get(change.shape()).parts();
    int first = 0;
    for (Part part : Part.ALL) {
      int length =
          parts.isEmpty() && part == Part.BODY
              ? change.before().size()
              : parts.getOrDefault(part, 0);
      List<Span> numbers = annotation.numbers(part.key);
      for (int point : change.points()) {
        if (point >= first && point < first + length) {
          editPoint(
              change,
              point,
              part,
              numbers.stream().skip(3L * (point - first)).limit(3).toList(),
              text,
              edits);
        }
      }
      if (part == Part.BODY) {
        recount(change, length, annotation, text, edits);
      }
      first += length;
    }
  }

  private void editPoint(
      Change change, int point, Part part, List<Span> numbers, RawText text, Edits edits)
      throws Refusal {
    if (numbers.size() < 3) {
      throw change.refuse(point, "The annotation's " + part.key + " have no place for this point.");
    }
    if (!change.after().isLabelled(point)) {
      numbers.forEach(number -> edits.number(text, number, 0));
      return;
    }
    if (customs.visibleFlag(part) == 1) {
      change.refuseHiding(point, "A file in which v=1 means visible");
    }
    change
        .movedAxes(point)
        .forEach(axis -> edits.number(text, numbers.get(axis), change.target(point, axis)));
    if (change.changesState(point)) {
      edits.number(
          text, numbers.get(2), change.after().isHidden(point) ? 1 : customs.visibleFlag(part));
    }
    if (leavesItsBox(change, point)) {
      edits.note("Some points now lie outside their bbox, which is left as it was.");
    }
  }

  private static boolean leavesItsBox(Change change, int point) {
    double x = change.target(point, 0);
    double y = change.target(point, 1);
    return change
        .after()
        .box()
        .filter(
            box ->
                x < box.x()
                    || y < box.y()
                    || x > box.x() + box.width()
                    || y > box.y() + box.height())
        .isPresent();
  }

  /** At 0, evaluation ignores the object. */
  private static void recount(
      Change change, int bodyPoints, JsonValue annotation, RawText text, Edits edits) {
    long before = IntStream.range(0, bodyPoints).filter(change.before()::isLabelled).count();
    long after = IntStream.range(0, bodyPoints).filter(change.after()::isLabelled).count();
    if (before != after) {
      annotation
          .get("num_keypoints")
          .ifPresent(count -> edits.number(text, count.span(), (double) after));
    }
  }
}
