package dev.footlight.desktop.internal.view.drawing;

import dev.footlight.viewmodel.ViewportViewModel;
import javafx.geometry.Bounds;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;

/** Draws at an image's pixels. Marks get a dark rim, so that they show on any picture. */
public record Pen(GraphicsContext graphics, ViewportViewModel.Placement at) {
  static final Color RIM = Color.rgb(0, 0, 0, 0.75);
  private static final double FAR = 1e6;

  public double x(double pixel) {
    return Math.max(-FAR, Math.min(FAR, at.x() + (pixel + 0.5) * at.scale()));
  }

  public double y(double pixel) {
    return Math.max(-FAR, Math.min(FAR, at.y() + (pixel + 0.5) * at.scale()));
  }

  public boolean isInView(double x, double y) {
    return x > -20
        && y > -20
        && x < graphics.getCanvas().getWidth() + 20
        && y < graphics.getCanvas().getHeight() + 20;
  }

  public void dot(double x, double y, double radius, Color colour) {
    graphics.setFill(RIM);
    graphics.fillOval(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
    graphics.setFill(colour);
    graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public void ring(double x, double y, double radius, Color colour) {
    graphics.beginPath();
    graphics.arc(x, y, radius, radius, 0, 360);
    strokeRimmed(colour, 1.5);
  }

  /** Strokes the current path. */
  public void stroke(Color colour, double width) {
    graphics.setStroke(colour);
    graphics.setLineWidth(width);
    graphics.stroke();
  }

  public void strokeRimmed(Color colour, double width) {
    stroke(RIM, width + 1.5);
    stroke(colour, width);
  }

  public void text(String text, double x, double y, Color colour) {
    if (text.isEmpty()) {
      return;
    }
    Text measure = new Text(text);
    measure.setFont(graphics.getFont());
    Bounds size = measure.getLayoutBounds();
    graphics.setFill(RIM.deriveColor(0, 1, 1, 0.8));
    graphics.fillRect(x - 2, y + size.getMinY(), size.getWidth() + 4, size.getHeight());
    graphics.setFill(colour);
    graphics.fillText(text, x, y);
  }
}
