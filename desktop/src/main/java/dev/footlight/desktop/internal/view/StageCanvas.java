package dev.footlight.desktop.internal.view;

import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.PointerViewModel;
import dev.footlight.viewmodel.PreferencesViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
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
public final class StageCanvas extends Region {
  /** A frame with its pixels, so that shapes are never drawn over another frame's image. */
  private record Decoded(Frame frame, @Nullable Bitmap bitmap, String error) {}

  private final Canvas canvas = new Canvas();
  private final RoomViewModel room;
  private final ViewContext context;
  private final Trigger repaint;
  private final ReadOnlyObjectWrapper<@Nullable Frame> drawn = new ReadOnlyObjectWrapper<>();
  private @Nullable Decoded decoded;
  private boolean decoding;

  StageCanvas(RoomViewModel room, ViewContext context) {
    this.room = room;
    this.context = context;
    repaint = context.ui().coalesce(this::paint);
    getChildren().add(canvas);
    canvas.setManaged(false);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Stage");
    accessibleHelpProperty().bind(room.pointer().descriptionProperty());
    cursorProperty()
        .bind(room.pointer().hoveredProperty().map(point -> Cursor.HAND).orElse(Cursor.CROSSHAIR));
    PreferencesViewModel preferences = context.preferences();
    Stream.<ObservableValue<?>>concat(
            Stream.of(
                room.viewport().placementProperty(),
                room.pointer().hoveredProperty(),
                room.pins().onFrameProperty(),
                room.pinEditor().pinProperty(),
                room.comparison().otherProperty(),
                preferences.pointSizeProperty(),
                preferences.opacityProperty()),
            Arrays.stream(PreferencesViewModel.Layer.values()).map(preferences::shownProperty))
        .forEach(value -> context.watch(value, unused -> repaint.request()));
    context.watch(room.stage().frameProperty(), frame -> decodeNewest());
    listenTo(room.pointer());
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
      room.viewport().resize(getWidth(), getHeight());
      paint();
    }
  }

  private void listenTo(PointerViewModel pointer) {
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
            room.viewport()
                .zoomAt(new Point(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 200)));
    setOnZoom(
        event ->
            room.viewport().zoomAt(new Point(event.getX(), event.getY()), event.getZoomFactor()));
  }

  /** One at a time and then the newest, so that a fast stream never builds a queue. */
  private void decodeNewest() {
    Frame frame = room.stage().frameProperty().get();
    if (decoding || frame == null || (decoded != null && decoded.frame().equals(frame))) {
      return;
    }
    if (frame.image().length == 0) {
      show(new Decoded(frame, null, ""));
    } else if (decoded != null && Arrays.equals(decoded.frame().image(), frame.image())) {
      show(new Decoded(frame, decoded.bitmap(), decoded.error()));
    } else {
      decoding = true;
      context
          .ui()
          .background(context.executor(), progress -> Bitmap.decode(frame.image()))
          .onSuccess(bitmap -> show(new Decoded(frame, bitmap, "")))
          .onFailure(
              error ->
                  show(
                      new Decoded(
                          frame, null, "This image cannot be shown: " + Failures.describe(error))))
          .start();
    }
  }

  private void show(Decoded next) {
    decoding = false;
    decoded = next;
    repaint.request();
    decodeNewest();
  }

  private void paint() {
    Frame wanted = room.stage().frameProperty().get();
    if (decoded == null || wanted == null) {
      return;
    }
    Frame frame = decoded.frame();
    // The viewport has already been fitted to the frame that is being decoded.
    double stretch =
        Math.min(
            (double) wanted.width() / Math.max(1, frame.width()),
            (double) wanted.height() / Math.max(1, frame.height()));
    ViewportViewModel.Placement fitted = room.viewport().placementProperty().get();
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
    Pen pen = new Pen(graphics, at);
    MeshPainter mesh = new MeshPainter(pen, context.preferences());
    Optional.ofNullable(room.comparison().otherProperty().get()).ifPresent(mesh::ghost);
    mesh.paint(frame);
    PinPainter.paint(pen, room, frame);
    pen.text(decoded.error(), 12, canvas.getHeight() - 12, Color.WHITE);
    drawn.set(frame);
  }

  private static Point at(MouseEvent event) {
    return new Point(event.getX(), event.getY());
  }
}
