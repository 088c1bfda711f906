package dev.footlight.desktop.internal.view.drawing;

import dev.footlight.model.Point;
import dev.footlight.viewmodel.ViewportViewModel;
import javafx.geometry.Bounds;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Draws at an image's pixels. Marks get a dark rim, so that they show on any picture. A frame with
 * no image has no bitmap.
 */
public record Pen(
    GraphicsContext graphics, ViewportViewModel.Placement at, @Nullable Bitmap bitmap) {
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

  public void ring(Point pixel, double radius, Color colour) {
    ring(x(pixel.x()), y(pixel.y()), radius, colour);
  }

  /** An arrow between two pixels, which stays {@code clear} of each. */
  public void arrow(Point from, Point to, double clear, Color colour, double width) {
    double right = x(to.x()) - x(from.x());
    double down = y(to.y()) - y(from.y());
    double angle = Math.atan2(down, right);
    if (Math.hypot(right, down) < 2 * clear + 2) {
      return;
    }
    double x = x(to.x()) - clear * Math.cos(angle);
    double y = y(to.y()) - clear * Math.sin(angle);
    double head = Math.min(3 + 4 * width, (Math.hypot(right, down) - 2 * clear) / 2);
    graphics.beginPath();
    graphics.moveTo(x(from.x()) + clear * Math.cos(angle), y(from.y()) + clear * Math.sin(angle));
    graphics.lineTo(x, y);
    for (double side : new double[] {-0.45, 0.45}) {
      graphics.moveTo(x, y);
      graphics.lineTo(x - head * Math.cos(angle + side), y - head * Math.sin(angle + side));
    }
    strokeRimmed(colour, width);
  }

  public void cross(Point pixel, double radius, Color colour) {
    double x = x(pixel.x());
    double y = y(pixel.y());
    graphics.beginPath();
    for (double side : new double[] {-radius, radius}) {
      graphics.moveTo(x - radius, y - side);
      graphics.lineTo(x + radius, y + side);
    }
    strokeRimmed(colour, 1.5);
  }

  /** Text at the lower right of a pixel. */
  public void caption(String text, Point pixel, Color colour) {
    text(text, x(pixel.x()) + 13, y(pixel.y()) + 17, colour);
  }

  /** Text at the upper right of a pixel. */
  public void captionAbove(String text, Point pixel, Color colour) {
    text(text, x(pixel.x()) + 13, y(pixel.y()) - 11, colour);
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
