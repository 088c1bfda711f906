package dev.footlight.model;

import dev.footlight.model.internal.StepRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of one source add up to. For one thread.
 *
 * <p>Subscribe {@linkplain Interest#withSteps with steps}, then read {@link RoomService#steps} from
 * {@link #last} until there are no more, and {@link #add} all that comes either way. Start a new
 * one if the log is replaced.
 */
public final class Review {
  /**
   * A point that fixes have changed.
   *
   * @param by the member who moved it last
   * @param start where it was before the first move; empty, here and below, is "not labelled"
   * @param inFile where the file has it
   * @param target where the last move put it
   * @param hidden whether the moves leave it occluded
   * @param saved whether the file already has it so
   * @param conflict whether the file was changed elsewhere, so that the moves do not apply
   */
  public record Change(
      int shape,
      int point,
      String by,
      Optional<Point> start,
      Optional<Point> inFile,
      Optional<Point> target,
      boolean hidden,
      boolean saved,
      boolean conflict) {}

  private static final FrameFixes NONE = new FrameFixes();

  private final String source;
  private final Map<Long, Step> early = new HashMap<>();
  private final Set<List<String>> storedIds = new HashSet<>();
  private final Fold stored = new Fold();
  private List<Step> waiting = List.of();
  private @Nullable Fold waitingFold;
  private long last;

  /** A review with no steps. */
  public Review(String source) {
    this.source = source;
  }

  public String source() {
    return source;
  }

  /** The number up to which it has every step. */
  public long last() {
    return last;
  }

  /**
   * Takes stored steps, in any order. Repeats and other sources' steps are passed over, and one
   * that comes early counts once those before it have come. Returns those that count from now on,
   * oldest first.
   */
  public List<Step> add(List<Step> steps) {
    List<Step> counted = new ArrayList<>();
    for (Step step : steps) {
      if (step.source().equals(source) && step.number() > last) {
        early.put(step.number(), step);
        countThoseDue(counted);
      }
    }
    return counted;
  }

  private void countThoseDue(List<Step> counted) {
    for (Step due = early.remove(last + 1); due != null; due = early.remove(last + 1)) {
      last++;
      stored.add(due);
      storedIds.add(List.of(due.by(), due.id()));
      counted.add(due);
      waitingFold = null;
    }
  }

  /**
   * Sets this member's {@linkplain RoomService#watchWaitingSteps waiting steps}. They count in
   * every answer, as if they came after all the stored ones.
   */
  public void setWaiting(List<Step> steps) {
    waiting = steps.stream().filter(step -> step.source().equals(source)).toList();
    waitingFold = null;
  }

  /** The frame as its file has it, with the fixes laid over its shapes. Its digest stays. */
  public Frame over(Frame inFile) {
    FrameFixes fixes = fixesOf(inFile);
    return fixes.equals(NONE)
        ? inFile
        : inFile.toBuilder().shapes(fixes.over(inFile.shapes())).build();
  }

  /**
   * The changed points of a frame as its file has it. A fix that was undone leaves none, unless it
   * was saved.
   */
  public List<Change> changes(Frame inFile) {
    return fixesOf(inFile).changes(inFile.shapes());
  }

  public boolean isChecked(int index) {
    return waitingFold().marks.getOrDefault(index, stored.marks.getOrDefault(index, false));
  }

  /** The frames that are marked as checked, in order. */
  public IntStream checked() {
    return indices(stored.marks, waitingFold().marks).filter(this::isChecked).sorted();
  }

  /** Whether that frame has a fix that was not undone. */
  public boolean isFixed(int index) {
    return fixesOf(index).changesAnything();
  }

  /** Whether that shape has a fix that was not undone. */
  public boolean isFixed(int index, int shape) {
    return fixesOf(index).changes(shape);
  }

  /** The frames that have a fix that was not undone, in order. */
  public IntStream fixed() {
    return indices(stored.frames, waitingFold().frames).filter(this::isFixed).sorted();
  }

  public boolean isDismissed(int index, int shape) {
    List<Integer> key = List.of(index, shape);
    return stored.dismissed.contains(key) || waitingFold().dismissed.contains(key);
  }

  /** Whether the suspect was fixed or dismissed, and so leaves the list. */
  public boolean settles(Suspect suspect) {
    return isDismissed(suspect.index(), suspect.shape())
        || isFixed(suspect.index(), suspect.shape());
  }

  /** Every fix, oldest first, for a {@link Saver}. */
  public List<Fix> fixes() {
    return Stream.concat(stored.fixes.stream(), waitingFold().fixes.stream()).toList();
  }

  private static IntStream indices(Map<Integer, ?> some, Map<Integer, ?> others) {
    Stream<Integer> more = others.keySet().stream().filter(index -> !some.containsKey(index));
    return Stream.concat(some.keySet().stream(), more).mapToInt(index -> index);
  }

  private FrameFixes fixesOf(Frame frame) {
    return frame.source().equals(source) ? fixesOf(frame.index()) : NONE;
  }

  private FrameFixes fixesOf(int index) {
    return waitingFold().frames.getOrDefault(index, stored.frames.getOrDefault(index, NONE));
  }

  /** Its frames start from their stored fixes. */
  private Fold waitingFold() {
    Fold fold = waitingFold;
    if (fold == null) {
      fold = new Fold();
      waiting =
          waiting.stream()
              .filter(step -> !storedIds.contains(List.of(step.by(), step.id())))
              .toList();
      for (Step step : waiting) {
        if (step.asFix().isPresent()) {
          fold.frames.computeIfAbsent(
              step.index(), index -> stored.frames.getOrDefault(index, NONE).copy());
        }
        fold.add(step);
      }
      waitingFold = fold;
    }
    return fold;
  }

  /** A run of steps, summed up. */
  private static final class Fold {
    final List<Fix> fixes = new ArrayList<>();
    final Map<Integer, FrameFixes> frames = new HashMap<>();
    final Map<Integer, Boolean> marks = new HashMap<>();
    final Set<List<Integer>> dismissed = new HashSet<>();

    void add(Step step) {
      step.asFix().ifPresent(this::add);
      if (StepRules.isMark(step)) {
        boolean checked = step.kind().equals(Step.Kind.CHECKED);
        step.indices().forEach(index -> marks.put(index, checked));
      } else if (step.kind().equals(Step.Kind.DISMISSED)) {
        dismissed.add(List.of(step.index(), step.shape()));
      }
    }

    private void add(Fix fix) {
      fixes.add(fix);
      frames.computeIfAbsent(fix.index(), index -> new FrameFixes()).add(fix);
    }
  }
}
