package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The state behind {@code ViewportViewModel}, with the verbs that other view models need as well.
 */
public final class Viewport {
  /** The image's top left corner in the view, and the view's units for each of its pixels. */
  public record Place(double x, double y, double scale) {}

  private static final double MOST_SCALE = 64;
  private static final double MARGIN = 12;
  private static final double SPOT_ZOOM = 3;
  private static final double SHAPE_SHARE = 0.66;
  private static final double MOST_SHAPE_ZOOM = 8;

  private final ReadOnlyObjectWrapper<Place> place =
      new ReadOnlyObjectWrapper<>(new Place(0, 0, 1));
  private double width = 1;
  private double height = 1;
  private int imageWidth = 1;
  private int imageHeight = 1;
  private boolean fitted = true;
  private boolean forThisFrameOnly;

  /** The zoom stays from frame to frame, unless the image's size changes. */
  public Viewport(FrameOnShow stage) {
    stage.frameProperty().addListener((property, before, frame) -> fitIfResized(frame));
    stage.whenAnotherFrame(this::endZoomToShape);
  }

  public ReadOnlyObjectProperty<Place> placeProperty() {
    return place.getReadOnlyProperty();
  }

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
    forThisFrameOnly = false;
    double scale = fitScale();
    place.set(
        new Place((width - imageWidth * scale) / 2, (height - imageHeight * scale) / 2, scale));
  }

  public void zoomAt(Point at, double factor) {
    Place now = place.get();
    double scale =
        Math.max(fitScale() / 2, Math.min(Math.max(MOST_SCALE, fitScale()), now.scale() * factor));
    double change = scale / now.scale();
    moveTo(at.x() - (at.x() - now.x()) * change, at.y() - (at.y() - now.y()) * change, scale);
  }

  public void zoomBy(double factor) {
    zoomAt(new Point(width / 2, height / 2), factor);
  }

  public void panBy(double right, double down) {
    Place now = place.get();
    moveTo(now.x() + right, now.y() + down, now.scale());
  }

  public Point toView(Point pixel) {
    Place now = place.get();
    return new Point(
        now.x() + (bounded(pixel.x()) + 0.5) * now.scale(),
        now.y() + (bounded(pixel.y()) + 0.5) * now.scale());
  }

  public Point toImage(Point at) {
    Place now = place.get();
    return new Point(
        (at.x() - now.x()) / now.scale() - 0.5, (at.y() - now.y()) / now.scale() - 0.5);
  }

  public void zoomTo(Point pixel) {
    double scale = Math.max(fitScale(), Math.min(MOST_SCALE, fitScale() * SPOT_ZOOM));
    moveTo(
        width / 2 - (bounded(pixel.x()) + 0.5) * scale,
        height / 2 - (bounded(pixel.y()) + 0.5) * scale,
        scale);
  }

  /** Fills the view with those pixels and what is around them, until another frame comes. */
  public void zoomAround(List<Point> pixels) {
    if (pixels.isEmpty()) {
      return;
    }
    DoubleSummaryStatistics xs =
        pixels.stream().mapToDouble(at -> bounded(at.x())).summaryStatistics();
    DoubleSummaryStatistics ys =
        pixels.stream().mapToDouble(at -> bounded(at.y())).summaryStatistics();
    double filling = Math.min(width / span(xs), height / span(ys));
    double snug = Math.max(filling * SHAPE_SHARE, Math.min(fitScale(), filling * 0.9));
    double scale = Math.max(fitScale() / 2, Math.min(fitScale() * MOST_SHAPE_ZOOM, snug));
    moveTo(width / 2 - middle(xs) * scale, height / 2 - middle(ys) * scale, scale);
    forThisFrameOnly = true;
  }

  /** Shows the whole frame, unless those pixels are in view already. */
  public void reveal(List<Point> pixels) {
    if (!pixels.stream().map(this::toView).allMatch(this::contains)) {
      fit();
    }
  }

  public boolean contains(Point at) {
    return at.x() >= 0 && at.y() >= 0 && at.x() <= width && at.y() <= height;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  private void fitIfResized(@Nullable Frame frame) {
    if (frame != null && (frame.width() != imageWidth || frame.height() != imageHeight)) {
      imageWidth = Math.max(1, frame.width());
      imageHeight = Math.max(1, frame.height());
      fit();
    }
  }

  private void endZoomToShape() {
    if (forThisFrameOnly) {
      fit();
    }
  }

  private static double span(DoubleSummaryStatistics values) {
    return values.getMax() - values.getMin() + 1;
  }

  private static double middle(DoubleSummaryStatistics values) {
    return (values.getMin() + values.getMax() + 1) / 2;
  }

  private void moveTo(double x, double y, double scale) {
    fitted = false;
    place.set(new Place(x, y, scale));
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
