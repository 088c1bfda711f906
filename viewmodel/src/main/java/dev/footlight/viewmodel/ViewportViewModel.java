package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Point;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Zoom and pan: where the frame's pixels are in the view. A point names a pixel's centre. */
public final class ViewportViewModel implements ViewModel {
  /** The image's top left corner in the view, and the view's units for each of its pixels. */
  public record Placement(double x, double y, double scale) {}

  private static final double MOST_SCALE = 64;
  private static final double MARGIN = 12;
  private static final double SPOT_ZOOM = 3;

  private final ReadOnlyObjectWrapper<Placement> placement =
      new ReadOnlyObjectWrapper<>(new Placement(0, 0, 1));
  private double width = 1;
  private double height = 1;
  private int imageWidth = 1;
  private int imageHeight = 1;
  private boolean fitted = true;

  /** The zoom stays from frame to frame, unless the image's size changes. */
  ViewportViewModel(StageViewModel stage) {
    stage
        .frameProperty()
        .addListener(
            (property, before, frame) -> {
              if (frame != null && (frame.width() != imageWidth || frame.height() != imageHeight)) {
                imageWidth = Math.max(1, frame.width());
                imageHeight = Math.max(1, frame.height());
                fit();
              }
            });
  }

  public ReadOnlyObjectProperty<Placement> placementProperty() {
    return placement.getReadOnlyProperty();
  }

  /** The view tells its size. */
  public void resize(double newWidth, double newHeight) {
    double right = (newWidth - width) / 2;
    double down = (newHeight - height) / 2;
    width = newWidth;
    height = newHeight;
    if (fitted) {
      fit();
    } else {
      panBy(right, down);
    }
  }

  public void fit() {
    fitted = true;
    double scale = fitScale();
    placement.set(
        new Placement((width - imageWidth * scale) / 2, (height - imageHeight * scale) / 2, scale));
  }

  /** What is at that place in the view stays there. */
  public void zoomAt(Point at, double factor) {
    Placement now = placement.get();
    double scale =
        Math.max(fitScale() / 2, Math.min(Math.max(MOST_SCALE, fitScale()), now.scale() * factor));
    double change = scale / now.scale();
    moveTo(at.x() - (at.x() - now.x()) * change, at.y() - (at.y() - now.y()) * change, scale);
  }

  /** About the middle of the view. */
  public void zoomBy(double factor) {
    zoomAt(new Point(width / 2, height / 2), factor);
  }

  public void panBy(double right, double down) {
    Placement now = placement.get();
    moveTo(now.x() + right, now.y() + down, now.scale());
  }

  public Point toView(Point pixel) {
    Placement now = placement.get();
    return new Point(
        now.x() + (bounded(pixel.x()) + 0.5) * now.scale(),
        now.y() + (bounded(pixel.y()) + 0.5) * now.scale());
  }

  public Point toImage(Point at) {
    Placement now = placement.get();
    return new Point(
        (at.x() - now.x()) / now.scale() - 0.5, (at.y() - now.y()) / now.scale() - 0.5);
  }

  void zoomTo(Point pixel) {
    double scale = Math.max(fitScale(), Math.min(MOST_SCALE, fitScale() * SPOT_ZOOM));
    moveTo(
        width / 2 - (bounded(pixel.x()) + 0.5) * scale,
        height / 2 - (bounded(pixel.y()) + 0.5) * scale,
        scale);
  }

  boolean contains(Point at) {
    return at.x() >= 0 && at.y() >= 0 && at.x() <= width && at.y() <= height;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  private void moveTo(double x, double y, double scale) {
    fitted = false;
    placement.set(new Placement(x, y, scale));
  }

  private double fitScale() {
    return Math.max(
        1e-6, Math.min((width - 2 * MARGIN) / imageWidth, (height - 2 * MARGIN) / imageHeight));
  }

  /** A sender may give any finite number, and scaling it must not overflow. */
  private static double bounded(double coordinate) {
    return Math.max(-1e7, Math.min(1e7, coordinate));
  }
}
