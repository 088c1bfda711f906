package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.internal.Viewport;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Zoom and pan: where the frame's pixels are in the view. A point names a pixel's centre. */
public final class ViewportViewModel implements ViewModel {
  /** The image's top left corner in the view, and the view's units for each of its pixels. */
  public record Placement(double x, double y, double scale) {}

  private final Viewport viewport;
  private final ReadOnlyObjectWrapper<Placement> placement = new ReadOnlyObjectWrapper<>();

  ViewportViewModel(Viewport viewport) {
    this.viewport = viewport;
    viewport
        .placeProperty()
        .subscribe(at -> placement.set(new Placement(at.x(), at.y(), at.scale())));
  }

  public ReadOnlyObjectProperty<Placement> placementProperty() {
    return placement.getReadOnlyProperty();
  }

  /** The view tells its size. */
  public void resize(double newWidth, double newHeight) {
    viewport.resize(newWidth, newHeight);
  }

  public void fit() {
    viewport.fit();
  }

  /** What is at that place in the view stays there. */
  public void zoomAt(Point at, double factor) {
    viewport.zoomAt(at, factor);
  }

  /** About the middle of the view. */
  public void zoomBy(double factor) {
    viewport.zoomBy(factor);
  }

  public void panBy(double right, double down) {
    viewport.panBy(right, down);
  }

  public Point toView(Point pixel) {
    return viewport.toView(pixel);
  }

  public Point toImage(Point at) {
    return viewport.toImage(at);
  }
}
