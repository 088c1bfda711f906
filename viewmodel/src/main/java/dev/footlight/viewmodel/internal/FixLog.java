package dev.footlight.viewmodel.internal;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Step;
import dev.footlight.model.internal.PointHistory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The stored fixes of each frame, oldest first, with who made them and when. */
final class FixLog {
  private final Map<Integer, List<Step>> byFrame = new HashMap<>();

  void add(Step step) {
    if (step.kind().equals(Step.Kind.FIX)) {
      byFrame.computeIfAbsent(step.index(), index -> new ArrayList<>(1)).add(step);
    }
  }

  Stream<Step> of(int index) {
    return byFrame.getOrDefault(index, List.of()).stream();
  }

  /** Another member whose step took one of the fix's points from where the fix expects it. */
  static Optional<String> whoMovedSince(Fix fix, List<Step> steps) {
    List<Step> here = steps.stream().filter(step -> step.index() == fix.index()).toList();
    return fix.moves().stream()
        .flatMap(move -> whoMoved(move, here).stream())
        .filter(by -> !by.equals(fix.by()))
        .findFirst();
  }

  private static Optional<String> whoMoved(Move wanted, List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      for (Move move : steps.get(i).moves()) {
        if (move.shape() == wanted.shape() && move.point() == wanted.point()) {
          return PointHistory.isNear(move.to(), wanted.from())
              ? Optional.empty()
              : Optional.of(steps.get(i).by());
        }
      }
    }
    return Optional.empty();
  }
}
