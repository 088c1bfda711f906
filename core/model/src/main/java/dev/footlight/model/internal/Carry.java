package dev.footlight.model.internal;

import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the frames of one source are in another, and what that makes of its steps and pins.
 *
 * @param indices for each frame of {@code from}, its index in {@code to}, or {@link #GONE}
 */
public record Carry(String from, String to, List<Integer> indices) {
  public static final int GONE = -1;

  public Carry {
    indices = List.copyOf(indices);
  }

  /** Refuses one that makes no sense. */
  public Carry checked() {
    StepRules.checkSource(from);
    StepRules.checkSource(to);
    StepRules.require(!from.equals(to), "Steps are carried from one source to another.");
    StepRules.require(
        indices.size() <= Limits.CARRIED_FRAMES, "Carrying is limited to 2,000,000 frames.");
    int[] kept =
        indices.stream().mapToInt(index -> index).filter(index -> index != GONE).sorted().toArray();
    StepRules.require(kept.length == 0 || kept[0] >= 0, "Frames count from 0.");
    StepRules.require(
        IntStream.range(1, kept.length).allMatch(i -> kept[i - 1] != kept[i]),
        "Two frames cannot be carried to the same index.");
    return this;
  }

  /** Where a pin goes that was made on one frame and is shown on another, if it moves at all. */
  public Optional<FrameId> pin(FrameId made, FrameId shown) {
    return frame(shown).or(() -> frame(made)).filter(there -> !there.isSameFrame(shown));
  }

  private Optional<FrameId> frame(FrameId frame) {
    return frame.source().equals(from) && index(frame.index()) != GONE
        ? Optional.of(FrameId.of(to, index(frame.index())))
        : Optional.empty();
  }

  /**
   * The part of a step that the new source lacks, with no number yet. {@code copies} are the steps
   * there of the same member and id: a mark may have come in parts, as its frames did.
   */
  public Optional<Step> step(Step step, List<Step> copies) {
    if (!StepRules.isMark(step)) {
      int index = index(step.index());
      return index == GONE || !copies.isEmpty()
          ? Optional.empty()
          : Optional.of(moved(step, index, List.of()));
    }
    Set<Integer> there = new HashSet<>(Set.of(GONE));
    copies.forEach(copy -> there.addAll(copy.indices()));
    List<Integer> missing = step.indices().stream().map(this::index).filter(there::add).toList();
    return missing.isEmpty() ? Optional.empty() : Optional.of(moved(step, -1, missing));
  }

  /**
   * Adds to all the steps of {@code to} what they lack of those of {@code from}. Returns what it
   * added.
   */
  public List<Step> append(List<Step> old, List<Step> target) {
    Map<List<String>, List<Step>> copies = new HashMap<>();
    target.forEach(step -> copiesOf(step, copies).add(step));
    List<Step> missing = new ArrayList<>();
    for (Step step : old) {
      List<Step> own = copiesOf(step, copies);
      Optional<Step> part = step(step, own);
      part.ifPresent(own::add);
      part.ifPresent(missing::add);
    }
    LateSteps late = new LateSteps(missing);
    target.forEach(late::meet);
    int before = target.size();
    late.rest().forEach(step -> target.add(step.storedAs(step.room(), target.size() + 1L)));
    return List.copyOf(target.subList(before, target.size()));
  }

  private static List<Step> copiesOf(Step step, Map<List<String>, List<Step>> copies) {
    return copies.computeIfAbsent(List.of(step.by(), step.id()), key -> new ArrayList<>(1));
  }

  private int index(int old) {
    return old >= 0 && old < indices.size() ? indices.get(old) : GONE;
  }

  private Step moved(Step step, int index, List<Integer> marked) {
    return new Step(
        step.room(),
        to,
        0,
        step.id(),
        step.kind(),
        step.by(),
        step.at(),
        index,
        step.shape(),
        step.moves(),
        marked);
  }
}
