package dev.footlight.desktop.internal.view.stage;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.drawing.Bitmap;
import dev.footlight.desktop.internal.view.drawing.Decoder;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.PointerViewModel;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Draws the frame on show, and hands the pointer to its view model. */
public final class StageCanvas extends Region implements JavaView<ViewportViewModel> {
  /** A frame with its pixels, so that shapes are never drawn over another frame's image. */
  private record Decoded(Frame frame, @Nullable Bitmap bitmap, String error) {}

  private final StageViewModel stage;
  private final PointerViewModel pointer;
  private final List<Overlay> overlays;
  private final Decoder decoder;
  private final Watcher watcher;
  private final Trigger repaint;
  private final Canvas canvas = new Canvas();
  private final ReadOnlyObjectWrapper<@Nullable Frame> drawn = new ReadOnlyObjectWrapper<>();
  private @Nullable Decoded decoded;
  private boolean decoding;
  @InjectViewModel private ViewportViewModel viewport;

  @Inject
  StageCanvas(
      StageViewModel stage,
      PointerViewModel pointer,
      List<Overlay> overlays,
      Decoder decoder,
      UiScope ui,
      Watcher watcher) {
    this.stage = stage;
    this.pointer = pointer;
    this.overlays = overlays;
    this.decoder = decoder;
    this.watcher = watcher;
    repaint = ui.coalesce(this::paint);
  }

  public void initialize() {
    getChildren().add(canvas);
    canvas.setManaged(false);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Stage");
    accessibleHelpProperty().bind(pointer.descriptionProperty());
    cursorProperty()
        .bind(pointer.hoveredProperty().map(point -> Cursor.HAND).orElse(Cursor.CROSSHAIR));
    watcher.watch(viewport.placementProperty(), placement -> repaint.request());
    overlays.forEach(overlay -> watcher.watchAll(overlay.inputs(), repaint::request));
    watcher.watch(stage.frameProperty(), frame -> decodeNewest());
    listenToThePointer();
  }

  /** The frame last painted. */
  public ReadOnlyObjectProperty<@Nullable Frame> drawnProperty() {
    return drawn.getReadOnlyProperty();
  }

  @Override
  protected void layoutChildren() {
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      viewport.resize(getWidth(), getHeight());
      paint();
    }
  }

  private void listenToThePointer() {
    setOnMouseMoved(event -> pointer.moved(at(event)));
    setOnMouseExited(event -> pointer.left());
    setOnMousePressed(
        event -> {
          requestFocus();
          if (event.getButton() == MouseButton.PRIMARY) {
            pointer.pressed(at(event));
          }
        });
    setOnMouseDragged(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            pointer.dragged(at(event));
          }
        });
    setOnMouseReleased(event -> pointer.released());
    setOnScroll(
        event ->
            viewport.zoomAt(
                new Point(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 200)));
    setOnZoom(
        event -> viewport.zoomAt(new Point(event.getX(), event.getY()), event.getZoomFactor()));
  }

  /** One at a time and then the newest, so that a fast stream never builds a queue. */
  private void decodeNewest() {
    Frame frame = stage.frameProperty().get();
    if (decoding || frame == null || (decoded != null && decoded.frame().equals(frame))) {
      return;
    }
    if (frame.image().length == 0) {
      show(new Decoded(frame, null, ""));
    } else if (decoded != null && Arrays.equals(decoded.frame().image(), frame.image())) {
      show(new Decoded(frame, decoded.bitmap(), decoded.error()));
    } else {
      decoding = true;
      decoder.decode(
          frame.image(),
          bitmap -> show(new Decoded(frame, bitmap, "")),
          error -> showBroken(frame, error));
    }
  }

  private void showBroken(Frame frame, Throwable error) {
    show(new Decoded(frame, null, "This image cannot be shown: " + Failures.describe(error)));
  }

  private void show(Decoded next) {
    decoding = false;
    decoded = next;
    repaint.request();
    decodeNewest();
  }

  private void paint() {
    Frame wanted = stage.frameProperty().get();
    if (decoded == null || wanted == null) {
      return;
    }
    Frame frame = decoded.frame();
    // The viewport has already been fitted to the frame that is being decoded.
    double stretch =
        Math.min(
            (double) wanted.width() / Math.max(1, frame.width()),
            (double) wanted.height() / Math.max(1, frame.height()));
    ViewportViewModel.Placement fitted = viewport.placementProperty().get();
    ViewportViewModel.Placement at =
        new ViewportViewModel.Placement(fitted.x(), fitted.y(), fitted.scale() * stretch);
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    if (decoded.bitmap() != null) {
      decoded.bitmap().draw(graphics, at);
    } else {
      graphics.setFill(Color.web("#2b313a"));
      graphics.fillRect(at.x(), at.y(), frame.width() * at.scale(), frame.height() * at.scale());
    }
    Pen pen = new Pen(graphics, at, decoded.bitmap());
    overlays.forEach(overlay -> overlay.paint(pen, frame));
    pen.text(decoded.error(), 12, canvas.getHeight() - 12, Color.WHITE);
    drawn.set(frame);
  }

  private static Point at(MouseEvent event) {
    return new Point(event.getX(), event.getY());
  }
}
