package dev.footlight.protocol.internal;

import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import java.util.Map;

/** Suspects on the wire, and in the output of {@code footlight check}. */
public final class SuspectValues {
  /** The kind of the request that asks a presenter for them. */
  public static final String REQUEST = "suspects";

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
        "shouldBe", ShapeValues.writePoint(fault.shouldBe()));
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
        Fields.index(from.get("point"), "point"), ShapeValues.readPoint(from, "shouldBe"));
  }

  public static Map<String, Object> write(SuspectPage page) {
    return Fields.object(
        "suspects", page.suspects().stream().map(SuspectValues::write).toList(),
        "more", page.more(),
        "notes", Fields.unlessEmpty(page.notes()));
  }

  public static SuspectPage readPage(Fields from) {
    return new SuspectPage(
        from.objects("suspects").stream().map(SuspectValues::read).toList(),
        from.flag("more"),
        from.texts("notes"));
  }
}
