package dev.footlight.server.internal.hub;

import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, by the names that the method gives them. */
final class Arguments {
  private final List<String> names;
  private final List<?> values;

  /** A last name of {@code options} may be left out. */
  Arguments(String method, List<String> names, List<?> values) {
    int needed = names.size() - (names.contains("options") ? 1 : 0);
    if (values.size() < needed || values.size() > names.size()) {
      throw RoomException.refused(
          method
              + " takes ("
              + String.join(", ", names)
              + "), but got "
              + values.size()
              + " arguments.");
    }
    this.names = names;
    this.values = values;
  }

  @Nullable Object get(String name) {
    int place = names.indexOf(name);
    return place < values.size() ? values.get(place) : null;
  }

  String text(String name) {
    return Fields.text(get(name), name);
  }

  long whole(String name) {
    return Fields.whole(get(name), name);
  }

  Fields object(String name) {
    if (get(name) == null) {
      throw RoomException.refused("'" + name + "' must be an object.");
    }
    return Fields.of(get(name), name);
  }

  Fields options() {
    return Fields.of(get("options"), "options");
  }

  FrameId frameId() {
    return new FrameId(
        text("source"), Fields.index(get("index"), "index"), options().text("digest", 64));
  }

  int index(String name) {
    return Fields.index(get(name), name);
  }

  int limit() {
    return (int) Math.min(options().whole("limit", 100), Limits.PAGE_MESSAGES);
  }

  Range range() {
    int limit = limit();
    if (options().has("after") && options().has("before")) {
      throw RoomException.refused("Give 'before' or 'after', not both.");
    }
    return options().has("after")
        ? Range.after(options().whole("after", 0), limit)
        : Range.before(options().whole("before", Long.MAX_VALUE), limit);
  }
}
