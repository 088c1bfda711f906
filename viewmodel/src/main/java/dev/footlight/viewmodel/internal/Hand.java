package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** The point that the Fix tool has hold of, and what the pointer does with it. */
public final class Hand {
  /** A point by its place in the frame. It may be unlabelled. */
  public record Held(int shape, int point) {}

  private final FrameOnShow stage;
  private final Fixer fixer;
  private final Mover mover;
  private final ReadOnlyObjectWrapper<@Nullable Held> held = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper swapping = new ReadOnlyBooleanWrapper();
  private final BooleanProperty inUse = new SimpleBooleanProperty();
  private @Nullable Point dragFrom;
  private @Nullable Held atFault;

  public Hand(FrameOnShow stage, Fixer fixer, Mover mover) {
    this.stage = stage;
    this.fixer = fixer;
    this.mover = mover;
    stage.whenAnotherFrame(this::letGo);
    stage.frameProperty().subscribe(this::letGoIfGone);
    inUse.subscribe((before, now) -> letGo());
  }

  /** Whether the Fix tool is the one in use. */
  public BooleanProperty inUseProperty() {
    return inUse;
  }

  public ReadOnlyObjectProperty<@Nullable Held> heldProperty() {
    return held.getReadOnlyProperty();
  }

  /** Whether the next point that is clicked changes places with the one held. */
  public ReadOnlyBooleanProperty swappingProperty() {
    return swapping.getReadOnlyProperty();
  }

  /** Where the held point is, if one is held and labelled. */
  public Optional<Point> place() {
    Held now = held.get();
    Frame frame = stage.frameProperty().get();
    return now == null || frame == null || !FramePoint.exists(frame, now.shape(), now.point())
        ? Optional.empty()
        : frame.shapes().get(now.shape()).point(now.point());
  }

  /** The point that the keyboard takes first. */
  public Optional<Held> atFault() {
    return Optional.ofNullable(atFault);
  }

  public void setAtFault(@Nullable Held point) {
    atFault = point;
  }

  public void take(int shape, int point) {
    fixer.finishDraft();
    swapping.set(false);
    if (fixer.fixable().filter(frame -> FramePoint.exists(frame, shape, point)).isPresent()) {
      mover.stay();
      held.set(new Held(shape, point));
    }
  }

  /** A drag that is under way is dropped, and nudges are kept. */
  public void letGo() {
    if (dragFrom != null) {
      fixer.dropDraft();
    }
    dragFrom = null;
    fixer.finishDraft();
    swapping.set(false);
    held.set(null);
  }

  public void setSwapping(boolean wanted) {
    swapping.set(wanted && held.get() != null);
  }

  public void swapWith(int shape, int point) {
    Held one = held.get();
    if (one != null && !one.equals(new Held(shape, point))) {
      fixer.fix(
          frame ->
              List.of(
                  Moves.toPlaceOf(frame, one.shape(), one.point(), shape, point),
                  Moves.toPlaceOf(frame, shape, point, one.shape(), one.point())));
    }
    swapping.set(false);
  }

  /** The pointer went down on a point. Returns whether dragging now moves that point. */
  public boolean press(FramePoint hit) {
    if (swapping.get()) {
      swapWith(hit.shape(), hit.point());
    } else if (!isPlacing()) {
      take(hit.shape(), hit.point());
      dragFrom = place().orElse(null);
      return dragFrom != null;
    }
    return false;
  }

  /** The pointer is that many pixels from where it went down. */
  public void drag(double right, double down) {
    if (dragFrom != null) {
      draftAt(new Point(dragFrom.x() + right, dragFrom.y() + down));
    }
  }

  public void release() {
    dragFrom = null;
    fixer.finishDraft();
  }

  /** Whether the held point is unlabelled, so that a click places it. */
  public boolean isPlacing() {
    return held.get() != null && place().isEmpty() && !swapping.get();
  }

  public void placeAt(Point pixel) {
    draftAt(pixel);
    fixer.finishDraft();
  }

  public void nudgeTo(Point pixel) {
    if (dragFrom == null) {
      draftAt(pixel);
      fixer.finishDraftSoon();
    }
  }

  private void draftAt(Point pixel) {
    Held now = held.get();
    if (now != null) {
      fixer.draft(now.shape(), now.point(), FramePoint.rounded(pixel));
    }
  }

  private void letGoIfGone(@Nullable Frame frame) {
    Held now = held.get();
    if (now != null
        && (frame == null
            || stage.isOldVersion()
            || !FramePoint.exists(frame, now.shape(), now.point()))) {
      letGo();
    }
  }
}
