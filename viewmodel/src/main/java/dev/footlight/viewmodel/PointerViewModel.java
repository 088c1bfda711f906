package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.Hand;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * What the pointer and the keyboard do on the picture: hover, pan, and use the tool. With Pin, a
 * click pins and a drag says where a point should be. With Fix, a drag moves the point. With
 * either, a click on a pin opens it.
 */
public final class PointerViewModel implements ViewModel {
  private static final double REACH = 10;
  private static final double SLACK = 4;

  /** So near to a point, a click means the point and not a pin's ring that passes by. */
  private static final double RIGHT_ON = 5;

  private final FrameOnShow stage;
  private final Viewport viewport;
  private final PinEditorViewModel editor;
  private final Hand hand;
  private final PinMarks marks;
  private final ReadOnlyObjectWrapper<@Nullable Point> hovered = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper description = new ReadOnlyStringWrapper("");
  private @Nullable FramePoint chosen;
  private @Nullable Point pointer;

  /** As its file has it, since that is the version that a pin keeps. */
  private @Nullable Frame pressedOn;

  private Point pressedAt = new Point(0, 0);
  private List<PinThread> pressedPins = List.of();
  private boolean onPoint;
  private boolean dragging;

  PointerViewModel(
      FrameOnShow stage, Viewport viewport, PinEditorViewModel editor, Hand hand, PinMarks marks) {
    this.marks = marks;
    this.hand = hand;
    this.stage = stage;
    this.viewport = viewport;
    this.editor = editor;
    stage.frameProperty().addListener((property, before, frame) -> chooseAgain());
    hand.inUseProperty().subscribe((before, now) -> choose(Optional.empty()));
  }

  /** The point under the pointer, in the image's pixels, if any. */
  public ReadOnlyObjectProperty<@Nullable Point> hoveredProperty() {
    return hovered.getReadOnlyProperty();
  }

  /** That point's name, index and coordinates, or empty. */
  public ReadOnlyStringProperty descriptionProperty() {
    return description.getReadOnlyProperty();
  }

  public void moved(Point at) {
    pointer = at;
    choose(hitAt(at));
  }

  public void left() {
    pointer = null;
    choose(Optional.empty());
  }

  public void pressed(Point at) {
    moved(at);
    pressedAt = at;
    dragging = false;
    onPoint = false;
    pressedPins = pinsMeantAt(at);
    if (pressedPins.isEmpty()) {
      pressWithTool();
    }
  }

  public void dragged(Point at) {
    dragging |= at.distanceTo(pressedAt) > SLACK;
    if (dragging && !pressedPins.isEmpty()) {
      pressedPins = List.of();
      pressWithTool();
    }
    if (dragging && onPoint && isFixing()) {
      dragToFix(at);
    } else if (dragging && onPoint) {
      // The ring of a hovered point would hide a short arrow.
      left();
      editor.setShouldBe(pixelAt(at));
    } else if (dragging) {
      viewport.panBy(at.x() - pressedAt.x(), at.y() - pressedAt.y());
      pressedAt = at;
    }
  }

  /** A click pins the frame that was pressed on, even if another has come since. */
  public void released() {
    Point spot = pixelAt(pressedAt);
    if (!pressedPins.isEmpty()) {
      hand.letGo();
      marks.open(pressedPins);
    } else if (pressedOn != null && isFixing()) {
      releaseToFix(spot);
    } else if (pressedOn != null && onPoint) {
      editor.open();
    } else if (pressedOn != null
        && !dragging
        && spot.x() >= -0.5
        && spot.y() >= -0.5
        && spot.x() < pressedOn.width()
        && spot.y() < pressedOn.height()) {
      editor.begin(pressedOn, Pin.at(FrameId.of(pressedOn), spot));
      editor.open();
    }
    pressedOn = null;
    pressedPins = List.of();
  }

  /** For the keyboard: moves on through the frame's points. */
  public void stepPoint(int by) {
    pointer = null;
    List<FramePoint> all = hits().toList();
    int now =
        IntStream.range(0, all.size())
            .filter(i -> isChosen(all.get(i)))
            .findFirst()
            .orElse(by > 0 ? -1 : 0);
    choose(
        all.isEmpty()
            ? Optional.empty()
            : Optional.of(all.get(Math.floorMod(now + by, all.size()))));
    if (chosen != null && !viewport.contains(viewport.toView(chosen.at()))) {
      viewport.zoomTo(chosen.at());
    }
  }

  /** For the keyboard: pins the chosen point, or else the middle of the view. */
  public void pinChosen() {
    Frame frame = stage.original().orElse(null);
    if (frame != null) {
      editor.begin(frame, chosen != null ? pinOn(frame, chosen) : pinInTheMiddle(frame));
      editor.open();
    }
  }

  private boolean isFixing() {
    return hand.inUseProperty().get();
  }

  /** With Fix, a pinned point must still be there to take, and any spot to place one on. */
  private List<PinThread> pinsMeantAt(Point at) {
    FramePoint near = chosen;
    if (hand.isPlacing() || hand.swappingProperty().get()) {
      return List.of();
    }
    if (near == null || viewport.toView(near.at()).distanceTo(at) > RIGHT_ON) {
      return marks.at(at);
    }
    return marks.at(at).stream()
        .filter(thread -> !isFixing() && thread.pin().spot().equals(near.at()))
        .toList();
  }

  private void pressWithTool() {
    pressedOn = stage.original().orElse(null);
    onPoint = chosen != null;
    if (isFixing()) {
      pressToFix();
    } else if (pressedOn != null && chosen != null) {
      editor.begin(pressedOn, pinOn(pressedOn, chosen));
    }
  }

  private void pressToFix() {
    if (chosen == null || hand.isPlacing()) {
      onPoint = false;
    } else if (!stage.mayMove() || !hand.press(chosen)) {
      pressedOn = null;
      onPoint = false;
    }
  }

  /** The point moves as far as the pointer, so it does not jump when it was taken by its rim. */
  private void dragToFix(Point at) {
    double scale = viewport.placeProperty().get().scale();
    pointer = null;
    hand.drag((at.x() - pressedAt.x()) / scale, (at.y() - pressedAt.y()) / scale);
  }

  private void releaseToFix(Point spot) {
    if (onPoint) {
      hand.release();
    } else if (!dragging && hand.isPlacing()) {
      hand.placeAt(spot);
    } else if (!dragging) {
      hand.letGo();
    }
  }

  /** In a new frame: the point that is under the pointer now, or else the same point as before. */
  private void chooseAgain() {
    choose(pointer != null ? hitAt(pointer) : hits().filter(this::isChosen).findFirst());
  }

  private boolean isChosen(FramePoint hit) {
    return chosen != null && hit.shape() == chosen.shape() && hit.point() == chosen.point();
  }

  private void choose(Optional<FramePoint> hit) {
    chosen = hit.orElse(null);
    hovered.set(hit.map(FramePoint::at).orElse(null));
    description.set(
        hit.map(found -> found.describe(requireNonNull(stage.frameProperty().get()))).orElse(""));
  }

  private Optional<FramePoint> hitAt(Point at) {
    double reach = REACH / viewport.placeProperty().get().scale();
    return FramePoint.nearest(stage.frameProperty().get(), viewport.toImage(at), reach);
  }

  private Stream<FramePoint> hits() {
    return FramePoint.allOf(stage.frameProperty().get());
  }

  private Pin pinInTheMiddle(Frame frame) {
    Point middle = new Point(viewport.width() / 2, viewport.height() / 2);
    return Pin.at(FrameId.of(frame), pixelAt(middle));
  }

  private static Pin pinOn(Frame frame, FramePoint hit) {
    return Pin.at(FrameId.of(frame), hit.at()).withShape(hit.shape()).withPoint(hit.point());
  }

  private Point pixelAt(Point at) {
    return FramePoint.rounded(viewport.toImage(at));
  }
}
