package dev.footlight.model.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a frame by what someone typed. */
public final class FrameNames {
  private FrameNames() {}

  /** The frame with that name or path, else the first that holds it in either, in any case. */
  public static OptionalInt find(
      String typed, int count, IntFunction<String> names, IntFunction<String> paths) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    List<IntPredicate> tests =
        List.of(
            i -> names.apply(i).equalsIgnoreCase(typed),
            i -> paths.apply(i).equalsIgnoreCase(typed),
            i -> names.apply(i).toLowerCase(Locale.ROOT).contains(wanted),
            i -> paths.apply(i).toLowerCase(Locale.ROOT).contains(wanted));
    return tests.stream()
        .map(test -> IntStream.range(0, count).filter(test).findFirst())
        .filter(OptionalInt::isPresent)
        .findFirst()
        .orElse(OptionalInt.empty());
  }

  /** A stream may use a name again, and then the newest is meant. Refuses a name that none has. */
  public static int indexInStream(List<Frame> newestFirst, String typed) {
    int found =
        find(
                typed,
                newestFirst.size(),
                i -> newestFirst.get(i).name(),
                i -> newestFirst.get(i).path())
            .orElseThrow(
                () -> RoomException.refused("No recent frame of that stream has that name."));
    return newestFirst.get(found).index();
  }
}
