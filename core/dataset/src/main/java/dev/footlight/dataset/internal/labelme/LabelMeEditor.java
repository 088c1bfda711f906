package dev.footlight.dataset.internal.labelme;

import dev.footlight.dataset.internal.JsonValue;
import dev.footlight.dataset.internal.PointOrder;
import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Decimals;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Refusal;
import dev.footlight.dataset.internal.edit.Span;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Edits one LabelMe file.
 *
 * @param clicked each shape's points, in the order in which the file has them
 * @param spots where each of those is
 */
record LabelMeEditor(List<Shape> clicked, List<List<LabelMeEditor.Spot>> spots, PointOrder order)
    implements Editor {
  /** A pair of numbers of an entry of the file's shapes. */
  record Spot(int entry, int pair) {}

  @Override
  public void edit(Change change, Edits edits) throws Refusal, IOException {
    RawText text = edits.text(change.file());
    JsonValue file = edits.once(change.file(), JsonValue.class, () -> JsonValue.of(text));
    List<JsonValue> entries = file.get("shapes").map(JsonValue::items).orElse(List.of());
    int[] sources = order.sources(clicked.get(change.shape()));
    List<Spot> own = spots.get(change.shape());
    for (int point : change.points()) {
      change.refuseUnlabelling(point, "LabelMe");
      if (sources[point] >= 0) {
        Spot spot = own.get(sources[point]);
        move(change, point, entries.get(spot.entry()), spot.pair(), text, edits);
      } else {
        // Beside its neighbours, so that the file's order of points stays the dataset's.
        OptionalInt before =
            IntStream.range(0, point).map(i -> sources[i]).filter(i -> i >= 0).max();
        add(
            change,
            point,
            entries.get(own.get(before.orElse(0)).entry()),
            before.isPresent(),
            text,
            edits);
      }
    }
  }

  private static void move(
      Change change, int point, JsonValue entry, int pair, RawText text, Edits edits)
      throws Refusal {
    List<Span> numbers = entry.numbers("points");
    change
        .movedAxes(point)
        .forEach(
            axis -> edits.number(text, numbers.get(2 * pair + axis), change.target(point, axis)));
    boolean hidden = change.after().isHidden(point);
    if (hidden != change.before().isHidden(point)) {
      List<Span> flags = flags(entry);
      if (flags.isEmpty() || numbers.size() > 2) {
        throw change.refuse(
            point,
            "The point has no flag of its own, such as \"difficult\", to say that it is hidden.");
      }
      flags.stream()
          .limit(hidden ? 1 : flags.size())
          .forEach(flag -> edits.replace(text, flag, String.valueOf(hidden)));
    }
  }

  private static List<Span> flags(JsonValue entry) {
    return Stream.of(Optional.of(entry), entry.get("flags"), entry.get("attributes"))
        .flatMap(Optional::stream)
        .flatMap(holder -> holder.fields().entrySet().stream())
        .filter(field -> Drawing.hides(field.getKey()))
        .map(field -> field.getValue().span())
        .toList();
  }

  private static void add(
      Change change, int point, JsonValue neighbour, boolean after, RawText text, Edits edits)
      throws Refusal {
    boolean hasDifficult = neighbour.get("difficult").isPresent();
    if (!hasDifficult) {
      change.refuseHiding(point, "LabelMe");
    }
    String entry =
        "{\"label\": %s, \"points\": [[%s, %s]], \"group_id\": %s, \"shape_type\": \"point\", \"flags\": {}%s}"
            .formatted(
                JsonValue.quoted(change.before().name(point)),
                Decimals.pixels(change.target(point, 0), "0.0"),
                Decimals.pixels(change.target(point, 1), "0.0"),
                neighbour.get("group_id").map(id -> text.at(id.span())).orElse("null"),
                hasDifficult ? ", \"difficult\": " + change.after().isHidden(point) : "");
    String between = "," + text.at(text.spaceBefore(neighbour.span().start()));
    edits.replace(
        text,
        Span.at(after ? neighbour.span().end() : neighbour.span().start()),
        after ? between + entry : entry + between);
  }
}
