package dev.footlight.desktop.internal.view.pins;

import dev.footlight.desktop.internal.view.drawing.Colours;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.PinEditorViewModel;
import dev.footlight.viewmodel.PinsViewModel;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;

/** Draws a frame's pins, and the pin being written. */
public final class PinOverlay implements Overlay {
  private static final Color OPEN = Colours.PINNED;
  private static final Color RESOLVED = Colours.DONE;
  private static final double RADIUS = 10;
  private static final double GAP_DEGREES = 130;

  private final PinsViewModel pins;
  private final PinEditorViewModel editor;

  @Inject
  PinOverlay(PinsViewModel pins, PinEditorViewModel editor) {
    this.pins = pins;
    this.editor = editor;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    return List.of(pins.onFrameProperty(), editor.pinProperty());
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    for (PinThread thread : pins.onFrameProperty().get()) {
      if (PinsViewModel.isOn(thread, FrameId.of(frame))) {
        pin(pen, thread.pin(), thread.isResolved() ? RESOLVED : OPEN, "#" + thread.message().seq());
      }
    }
    Optional.ofNullable(editor.pinProperty().get()).ifPresent(draft -> pin(pen, draft, OPEN, ""));
  }

  private static void pin(Pen pen, Pin pin, Color colour, String title) {
    double x = pen.x(pin.spot().x());
    double y = pen.y(pin.spot().y());
    pen.text(title, x + RADIUS + 4, y + RADIUS + 8, Color.WHITE);
    ring(pen, pin, colour);
    pin.shouldBe().ifPresent(to -> arrow(pen, pin.spot(), to, colour));
  }

  /** It is open where the arrow leaves it. */
  private static void ring(Pen pen, Pin pin, Color colour) {
    Point from = pin.spot();
    Point to = pin.shouldBe().orElse(from);
    double heading = Math.toDegrees(Math.atan2(from.y() - to.y(), to.x() - from.x()));
    double gap = to.equals(from) ? 0 : GAP_DEGREES;
    pen.graphics().beginPath();
    pen.graphics()
        .arc(pen.x(from.x()), pen.y(from.y()), RADIUS, RADIUS, heading + gap / 2, 360 - gap);
    pen.strokeRimmed(colour, 2.5);
  }

  private static void arrow(Pen pen, Point from, Point to, Color colour) {
    pen.arrow(from, to, 0, colour, 2);
    pen.dot(pen.x(to.x()), pen.y(to.y()), 1.5, Color.WHITE);
  }
}
