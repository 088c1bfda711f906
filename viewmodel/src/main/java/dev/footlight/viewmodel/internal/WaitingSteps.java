package dev.footlight.viewmodel.internal;

import dev.footlight.model.Step;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * This member's steps that the review does not count as stored yet, oldest first. One made here
 * shows before the outbox tells of it, and until it has come back, so the picture never flickers.
 */
final class WaitingSteps {
  private final Map<String, Step> madeHere = new LinkedHashMap<>();
  private final Set<String> everMadeHere = new HashSet<>();
  private List<Step> madeEarlier = List.of();

  Stream<Step> all() {
    return Stream.concat(madeEarlier.stream(), madeHere.values().stream());
  }

  void add(Step step) {
    madeHere.put(step.id(), step);
    everMadeHere.add(step.id());
  }

  void remove(Step step) {
    madeHere.remove(step.id());
  }

  /** Takes those left by an earlier run, or an earlier visit. Returns the ones that may matter. */
  List<Step> setOutbox(List<Step> outbox) {
    List<Step> before = madeEarlier;
    madeEarlier = outbox.stream().filter(step -> !everMadeHere.contains(step.id())).toList();
    return before.equals(madeEarlier)
        ? List.of()
        : Stream.concat(before.stream(), madeEarlier.stream()).toList();
  }
}
