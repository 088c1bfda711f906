package dev.footlight.examples.swing;

import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The frame on the stage, with its points. The wheel zooms. */
final class StagePanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private final transient RoomViewModel room;
  private transient @Nullable Image image;

  StagePanel(RoomViewModel room) {
    this.room = room;
    setBackground(Color.DARK_GRAY);
    room.stage()
        .frameProperty()
        .subscribe(
            frame -> {
              // The toolkit decodes on a thread of its own, and repaints when it has.
              image = frame == null ? null : getToolkit().createImage(frame.image());
              repaint();
            });
    room.viewport().placementProperty().subscribe(placement -> repaint());
    addMouseWheelListener(
        wheel ->
            room.viewport()
                .zoomAt(
                    new Point(wheel.getX(), wheel.getY()),
                    Math.pow(0.8, wheel.getWheelRotation())));
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            room.viewport().resize(getWidth(), getHeight());
          }
        });
  }

  @Override
  protected void paintComponent(Graphics pen) {
    super.paintComponent(pen);
    Frame frame = room.stage().frameProperty().get();
    if (frame == null) {
      return;
    }
    ViewportViewModel.Placement place = room.viewport().placementProperty().get();
    pen.drawImage(
        image,
        (int) place.x(),
        (int) place.y(),
        (int) (frame.width() * place.scale()),
        (int) (frame.height() * place.scale()),
        this);
    pen.setColor(Color.CYAN);
    for (Shape shape : frame.shapes()) {
      for (int i = 0; i < shape.size(); i++) {
        shape
            .point(i)
            .map(room.viewport()::toView)
            .ifPresent(at -> pen.fillOval((int) at.x() - 2, (int) at.y() - 2, 5, 5));
      }
    }
  }
}
