package dev.footlight.desktop.internal.view.pins;

import dev.footlight.desktop.internal.view.drawing.Colours;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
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
  private static final double RADIUS = 9;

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
    pen.ring(x, y, RADIUS, colour);
    pen.ring(x, y, RADIUS + 1.5, colour);
    pin.shouldBe().ifPresent(to -> pen.arrow(pin.spot(), to, 0, colour, 2));
    pen.text(title, x + RADIUS + 4, y + RADIUS + 8, Color.WHITE);
  }
}
