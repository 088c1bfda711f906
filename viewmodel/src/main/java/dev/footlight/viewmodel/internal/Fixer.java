package dev.footlight.viewmodel.internal;

import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.scheduler.LatestWins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes this member's fixes to the frame on show, and undoes and redoes them. */
public final class Fixer {
  /** A run of nudges is one fix, which is made once the keys have paused for this long. */
  private static final Duration NUDGE_PAUSE = Duration.ofMillis(500);

  private final RoomContext context;
  private final FrameOnShow stage;
  private final Mover mover;
  private final LatestWins pause = new LatestWins();
  private final List<Consumer<Fix>> onUndone = new ArrayList<>();
  private final List<Consumer<Fix>> onRedone = new ArrayList<>();
  private @Nullable SourceSteps drafting;

  public Fixer(RoomContext context, FrameOnShow stage, Mover mover) {
    this.context = context;
    this.stage = stage;
    this.mover = mover;
    stage.whenAnotherFrame(this::finishDraft);
    context.ui().own(this::finishDraft);
  }

  /** The frame on show, if its points can be fixed. If they cannot, a notice says why. */
  public Optional<Frame> fixable() {
    if (stage.isOldVersion()) {
      context.notice().tell("This is the frame as it was pinned. Show it corrected (C) to fix it.");
      return Optional.empty();
    }
    return stage.review().map(review -> stage.frameProperty().get());
  }

  /** Makes one fix of the moves that the frame on show gives. Returns whether it made any. */
  public boolean fix(Function<Frame, List<Move>> moves) {
    finishDraft();
    Optional<Frame> frame = fixable();
    List<Move> made = frame.map(moves).orElse(List.of());
    if (!made.isEmpty()) {
      mover.stay();
      make(stage.review().orElseThrow(), new Fix(frame.orElseThrow().index(), made, me()));
    }
    return !made.isEmpty();
  }

  /** Shows a point at a place to this member alone, until the draft is finished or dropped. */
  public void draft(int shape, int point, Point place) {
    fixable().ifPresent(frame -> draft(frame, Moves.to(frame, shape, point, Optional.of(place))));
  }

  /** Finishes the draft unless it goes on soon. */
  public void finishDraftSoon() {
    pause.start(() -> context.ui().delay(NUDGE_PAUSE, this::finishDraft));
  }

  public void finishDraft() {
    SourceSteps review = drafting;
    drafting = null;
    if (review != null) {
      review.draft().filter(Fixer::changesAnything).ifPresent(fix -> make(review, fix));
      endDraft(review);
    }
  }

  public void dropDraft() {
    Optional.ofNullable(drafting).ifPresent(this::endDraft);
  }

  public boolean canUndo() {
    return stage.review().flatMap(review -> review.own().nextUndo()).isPresent();
  }

  public boolean canRedo() {
    return stage.review().flatMap(review -> review.own().nextRedo()).isPresent();
  }

  /** Tells of the fix that each undo makes. */
  public void whenUndone(Consumer<Fix> listener) {
    onUndone.add(listener);
  }

  public void whenRedone(Consumer<Fix> listener) {
    onRedone.add(listener);
  }

  public void undo() {
    retrace("Undid", OwnFixes::nextUndo, OwnFixes::undid, OwnFixes::dropUndo, onUndone);
  }

  public void redo() {
    retrace("Redid", OwnFixes::nextRedo, OwnFixes::redid, OwnFixes::dropRedo, onRedone);
  }

  private void draft(Frame frame, Move move) {
    pause.cancel();
    SourceSteps review = stage.review().orElseThrow();
    Optional<Point> start =
        review.draft().map(fix -> fix.moves().get(0).from()).orElse(move.from());
    Move whole = new Move(move.shape(), move.point(), start, move.to(), Optional.empty());
    drafting = review;
    review.setDraft(new Fix(frame.index(), List.of(whole), me()));
  }

  private void endDraft(SourceSteps review) {
    drafting = null;
    pause.cancel();
    review.clearDraft();
  }

  private static void make(SourceSteps review, Fix fix) {
    review.own().made(fix);
    review.fix(fix);
  }

  /** It shows the frame, so that nothing changes unseen, and never overwrites a later fix. */
  private void retrace(
      String verb,
      Function<OwnFixes, Optional<Fix>> next,
      Consumer<OwnFixes> advance,
      Consumer<OwnFixes> drop,
      List<Consumer<Fix>> listeners) {
    finishDraft();
    SourceSteps review = stage.review().orElse(null);
    Fix fix = review == null ? null : next.apply(review.own()).orElse(null);
    if (review == null || fix == null || !stage.mayMove()) {
      return;
    }
    String which = "your fix in frame " + Words.number(fix.index() + 1);
    Optional<String> other = review.whoMovedSince(fix);
    if (other.isPresent()) {
      drop.accept(review.own());
      context
          .notice()
          .tell(other.get() + " has moved a point of " + which + " since, so it stays.");
      review.changed();
    } else {
      advance.accept(review.own());
      review.fix(fix);
      context.notice().tell(verb + " " + which + ".");
      listeners.forEach(listener -> listener.accept(fix));
    }
    if (stage.isOldVersion() || stage.indexProperty().get() != fix.index()) {
      mover.goTo(fix.index());
    }
  }

  private static boolean changesAnything(Fix fix) {
    return !fix.moves().stream().allMatch(Moves::changesNothing);
  }

  private String me() {
    return context.rooms().member();
  }
}
