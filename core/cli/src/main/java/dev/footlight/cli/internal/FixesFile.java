package dev.footlight.cli.internal;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.StepValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code {fixes: [{index, moves, by?}]}}. One fault refuses the whole file. */
final class FixesFile {
  private static final int LARGEST = 64 << 20;
  private static final Set<String> MOVE_FIELDS = Set.of("shape", "point", "from", "to", "hidden");

  private FixesFile() {}

  static List<Fix> read(Path file) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > LARGEST) {
      throw new IOException(
          file + " is no file of fixes, which is JSON of at most 64 MB. The dataset comes first.");
    }
    List<Fix> fixes = new ArrayList<>();
    String place = "";
    try {
      for (Object fix :
          Fields.list(Json.readObject(Files.readAllBytes(file)).get("fixes"), "fixes")) {
        place = ", fixes[" + fixes.size() + "]";
        fixes.add(fix(Fields.of(fix, "fix")));
      }
    } catch (RoomException e) {
      throw new IOException(file + place + ": " + Failures.describe(e), e);
    }
    return fixes;
  }

  private static Fix fix(Fields from) {
    int index = Fields.index(from.get("index"), "index");
    List<Move> moves = StepValues.readMoves(from.get("moves"));
    if (from.list("moves").stream().anyMatch(move -> unlabelsByASlip((Map<?, ?>) move))) {
      throw RoomException.refused(
          "A move with no place in 'to' unlabels its point, so it can have only 'shape', 'point'"
              + " and 'from'.");
    }
    return new Fix(index, moves, from.text("by"));
  }

  /** A missing field reads as null, so a misspelt or forgotten "to" would take a label away. */
  private static boolean unlabelsByASlip(Map<?, ?> move) {
    return !move.containsKey("to")
        && (!MOVE_FIELDS.containsAll(move.keySet()) || Boolean.TRUE.equals(move.get("hidden")));
  }
}
