package dev.footlight.protocol.internal;

import dev.footlight.model.Point;
import dev.footlight.model.Suspect;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Suspects on the wire, and in the output of {@code footlight check}. */
public final class SuspectValues {
  private SuspectValues() {}

  public static Map<String, Object> write(Suspect suspect) {
    return Fields.object(
        "index", suspect.index(),
        "name", suspect.name(),
        "shape", suspect.shape(),
        "score", suspect.score(),
        "kind", suspect.kind().name(),
        "reason", suspect.reason(),
        "points", suspect.points().stream().map(SuspectValues::write).toList());
  }

  private static Map<String, Object> write(Suspect.Fault fault) {
    return Fields.object(
        "point", fault.point(),
        "shouldBe", fault.shouldBe().map(place -> List.of(place.x(), place.y())).orElse(null));
  }

  public static Suspect read(Fields from) {
    return new Suspect(
        Fields.index(from.get("index"), "index"),
        from.text("name"),
        Fields.index(from.get("shape"), "shape"),
        Fields.number(from.get("score"), "score"),
        new Suspect.Kind(Fields.text(from.get("kind"), "kind")),
        from.text("reason"),
        from.objects("points").stream().map(SuspectValues::fault).toList());
  }

  private static Suspect.Fault fault(Fields from) {
    return new Suspect.Fault(
        Fields.index(from.get("point"), "point"),
        Optional.ofNullable(from.get("shouldBe"))
            .map(place -> ShapeValues.numbers(place, 2, "shouldBe"))
            .map(place -> new Point(place[0], place[1])));
  }
}
