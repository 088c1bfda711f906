package dev.footlight.protocol.internal;

import dev.footlight.model.Move;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.internal.Carry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Steps and moves on the wire. */
public final class StepValues {
  private StepValues() {}

  /** The step, in a room of that name: each side of a private room has its own. */
  public static Map<String, Object> write(String room, Step step) {
    Map<String, Object> fields =
        Fields.object("room", room, "source", step.source(), "number", step.number());
    fields.putAll(Fields.object("id", step.id(), "kind", step.kind().name(), "by", step.by()));
    fields.put("at", MessageValues.INSTANT.format(step.at()));
    fields.putAll(content(step));
    return fields;
  }

  /** The fields that differ from kind to kind. */
  public static Map<String, Object> content(Step step) {
    return Fields.object(
        "index",
        step.index() < 0 ? null : step.index(),
        "shape",
        step.shape() < 0 ? null : step.shape(),
        "moves",
        Fields.unlessEmpty(write(step.moves())),
        "indices",
        Fields.unlessEmpty(step.indices()));
  }

  public static Map<String, Object> write(String room, StepPage page) {
    return Fields.object(
        "steps",
        page.steps().stream().map(step -> write(room, step)).toList(),
        "more",
        page.more());
  }

  public static List<?> write(List<Move> moves) {
    return moves.stream().map(StepValues::write).toList();
  }

  private static Object write(Move move) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("shape", move.shape());
    fields.put("point", move.point());
    fields.put("from", ShapeValues.writePoint(move.from()));
    fields.put("to", ShapeValues.writePoint(move.to()));
    move.hidden().ifPresent(hidden -> fields.put("hidden", hidden));
    return fields;
  }

  /** With null for a frame that is gone. */
  public static List<?> writeIndices(Carry carry) {
    return carry.indices().stream()
        .<@Nullable Integer>map(index -> index == Carry.GONE ? null : index)
        .toList();
  }

  public static Carry readCarry(String from, String to, @Nullable Object indices) {
    List<Integer> read = new ArrayList<>();
    for (Object index : Fields.list(indices, "indices")) {
      read.add(index == null ? Carry.GONE : Fields.index(index, "indices"));
    }
    return new Carry(from, to, read).checked();
  }

  public static Step read(Fields from) {
    Step.Kind kind = new Step.Kind(from.text("kind"));
    return read(from.text("source"), kind, from.text("id"), from)
        .madeBy(from.text("by"), Instant.parse(from.text("at")))
        .storedAs(from.text("room"), from.whole("number", 0));
  }

  /** A step of a newer kind comes with no content, for its fields may mean anything. */
  public static Step read(String source, Step.Kind kind, String id, Fields content) {
    boolean known =
        List.of(Step.Kind.FIX, Step.Kind.CHECKED, Step.Kind.UNCHECKED, Step.Kind.DISMISSED)
            .contains(kind);
    Fields from = known ? content : Fields.of(null, "step");
    return new Step(
        "",
        source,
        0,
        id,
        kind,
        "",
        Instant.EPOCH,
        from.index("index", -1),
        from.index("shape", -1),
        readMoves(from.list("moves")),
        readIndices(from.list("indices")));
  }

  public static StepPage readPage(Fields from) {
    return new StepPage(
        from.objects("steps").stream().map(StepValues::read).toList(), from.flag("more"));
  }

  public static List<Integer> readIndices(@Nullable Object indices) {
    return Fields.list(indices, "indices").stream()
        .map(index -> Fields.index(index, "indices"))
        .toList();
  }

  public static List<Move> readMoves(@Nullable Object moves) {
    return Fields.list(moves, "moves").stream()
        .map(move -> readMove(Fields.of(move, "move")))
        .toList();
  }

  private static Move readMove(Fields from) {
    return new Move(
        Fields.index(from.get("shape"), "shape"),
        Fields.index(from.get("point"), "point"),
        ShapeValues.readPoint(from, "from"),
        ShapeValues.readPoint(from, "to"),
        from.has("hidden") ? Optional.of(from.flag("hidden")) : Optional.empty());
  }
}
