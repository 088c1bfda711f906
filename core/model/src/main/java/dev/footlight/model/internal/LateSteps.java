package dev.footlight.model.internal;

import dev.footlight.model.Move;
import dev.footlight.model.Step;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Steps on their way to another source. They go after the steps that are there, and the last one
 * wins, so each gives up the points and frames that were fixed or marked there since it was made.
 */
public final class LateSteps {
  /** A point, or with -1 for both shape and point, a frame's mark. */
  private record Place(int index, int shape, int point) {
    static Place of(Step fix, Move move) {
      return new Place(fix.index(), move.shape(), move.point());
    }

    static Place ofMark(int index) {
      return new Place(index, -1, -1);
    }
  }

  private final List<Step> late;
  private final Map<Place, Instant> changedAt = new HashMap<>();

  /** They have the indices of the source that they go to. */
  public LateSteps(List<Step> late) {
    this.late = late;
    late.stream().flatMap(LateSteps::places).forEach(place -> changedAt.put(place, Instant.MIN));
  }

  /** Only steps made after this can stand in their way. */
  public Instant oldest() {
    return late.stream().map(Step::at).min(Comparator.naturalOrder()).orElse(Instant.EPOCH);
  }

  /** Takes note of a step that is there already. */
  public void meet(Step there) {
    Instant at = there.at();
    places(there)
        .forEach(
            place -> changedAt.computeIfPresent(place, (same, old) -> old.isAfter(at) ? old : at));
  }

  /** What is left of them. */
  public List<Step> rest() {
    return late.stream()
        .map(this::restOf)
        .filter(step -> StepRules.size(step) > 0 || step.kind().equals(Step.Kind.DISMISSED))
        .toList();
  }

  private Step restOf(Step step) {
    return new Step(
        step.room(),
        step.source(),
        step.number(),
        step.id(),
        step.kind(),
        step.by(),
        step.at(),
        step.index(),
        step.shape(),
        step.moves().stream().filter(move -> stands(step, Place.of(step, move))).toList(),
        step.indices().stream().filter(index -> stands(step, Place.ofMark(index))).toList());
  }

  private boolean stands(Step step, Place place) {
    return !changedAt.getOrDefault(place, Instant.MIN).isAfter(step.at());
  }

  private static Stream<Place> places(Step step) {
    return Stream.concat(
        step.moves().stream().map(move -> Place.of(step, move)),
        step.indices().stream().map(Place::ofMark));
  }
}
