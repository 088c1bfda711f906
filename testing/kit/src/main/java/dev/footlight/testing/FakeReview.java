package dev.footlight.testing;

import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Pages;
import dev.footlight.model.internal.StepRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A fake room's steps, of every source. */
final class FakeReview {
  private final List<Step> log = new ArrayList<>();
  private final Map<String, List<Step>> bySource = new HashMap<>();
  private final Map<List<String>, Step> byId = new HashMap<>();

  int last() {
    return log.size();
  }

  List<Step> after(int place, String room) {
    return seenAs(room, log.subList(place, log.size()));
  }

  Step add(Step step) {
    StepRules.check(step);
    return byId.computeIfAbsent(List.of(step.by(), step.id()), id -> append(step));
  }

  private Step append(Step step) {
    Step stored = step.storedAs("", of(step.source()).size() + 1L);
    of(step.source()).add(stored);
    log.add(stored);
    return stored;
  }

  int carry(Carry carry) {
    List<Step> added = carry.append(of(carry.from()), of(carry.to()));
    log.addAll(added);
    return added.size();
  }

  StepPage page(String room, String source, long after, int limit) {
    StepPage page = Pages.of(of(source), after, limit);
    return new StepPage(seenAs(room, page.steps()), page.more());
  }

  private List<Step> of(String source) {
    return bySource.computeIfAbsent(source, unused -> new ArrayList<>());
  }

  private static List<Step> seenAs(String room, List<Step> steps) {
    return steps.stream().map(step -> step.storedAs(room, step.number())).toList();
  }
}
