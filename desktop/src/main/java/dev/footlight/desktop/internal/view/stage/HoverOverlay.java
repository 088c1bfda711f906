package dev.footlight.desktop.internal.view.stage;

import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.PointerViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;

/** The ring round the point under the pointer. */
public final class HoverOverlay implements Overlay {
  private static final double RADIUS = 8;

  private final PointerViewModel pointer;

  @Inject
  HoverOverlay(PointerViewModel pointer) {
    this.pointer = pointer;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    return List.of(pointer.hoveredProperty());
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    Point point = pointer.hoveredProperty().get();
    if (point != null) {
      pen.ring(pen.x(point.x()), pen.y(point.y()), RADIUS, Color.WHITE);
    }
  }
}
