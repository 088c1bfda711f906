package dev.footlight.desktop.internal.view.review;

import dev.footlight.desktop.internal.view.drawing.Bitmap;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Box;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.ViewportViewModel;
import dev.footlight.viewmodel.review.PointViewModel;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/**
 * Enlarges the pixels around the chosen point, or else a suspect's, with nothing drawn over them.
 */
public final class MagnifierOverlay implements Overlay {
  private static final double LARGEST = 168;
  private static final double MARGIN = 10;
  private static final double CLEARANCE = 40;

  /** Below the chips and buttons in the stage's corners. */
  private static final double TOP = 46;

  private static final double POWER = 3;

  /** Fewer pixels than this would show no more of the picture. */
  private static final double FEWEST_PIXELS = 14;

  private final PointViewModel point;
  private final SuspectsViewModel suspects;

  @Inject
  MagnifierOverlay(PointViewModel point, SuspectsViewModel suspects) {
    this.point = point;
    this.suspects = suspects;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    return List.of(point.chosenProperty(), suspects.spotProperty());
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    PointViewModel.Choice chosen = point.chosenProperty().get();
    if (chosen == null) {
      Optional.ofNullable(suspects.spotProperty().get()).ifPresent(at -> paint(pen, at));
    } else if (chosen.at().isPresent()) {
      pen.ring(chosen.at().get(), 11, Color.WHITE);
      paint(pen, chosen.at().get());
    }
  }

  private void paint(Pen pen, Point at) {
    Bitmap bitmap = pen.bitmap();
    if (bitmap != null) {
      Box lens = awayFrom(pen, Stream.concat(Stream.of(at), ghosts()).toList());
      magnify(pen, bitmap, at, lens);
      sights(pen, lens);
    }
  }

  private Stream<Point> ghosts() {
    return Stream.ofNullable(suspects.currentProperty().get())
        .flatMap(suspect -> suspect.points().stream().limit(1))
        .flatMap(fault -> fault.shouldBe().stream());
  }

  /** In the first corner where it covers none of those pixels. */
  private static Box awayFrom(Pen pen, List<Point> pixels) {
    Canvas canvas = pen.graphics().getCanvas();
    double side = Math.min(LARGEST, Math.floor(canvas.getWidth() / 4));
    double right = canvas.getWidth() - side - MARGIN;
    Box low = new Box(right, canvas.getHeight() - side - MARGIN, side, side);
    return Stream.of(new Box(right, TOP, side, side), new Box(MARGIN, TOP, side, side))
        .filter(lens -> pixels.stream().noneMatch(at -> covers(lens, pen, at)))
        .findFirst()
        .orElse(low);
  }

  private static boolean covers(Box lens, Pen pen, Point at) {
    double reach = lens.width() / 2 + CLEARANCE;
    return Math.abs(pen.x(at.x()) - lens.x() - lens.width() / 2) < reach
        && Math.abs(pen.y(at.y()) - lens.y() - lens.height() / 2) < reach;
  }

  private static void magnify(Pen pen, Bitmap bitmap, Point at, Box lens) {
    GraphicsContext graphics = pen.graphics();
    double scale =
        Math.max(
            pen.at().scale(),
            Math.min(lens.width() / FEWEST_PIXELS, Math.max(2, pen.at().scale() * POWER)));
    double x = lens.x() + lens.width() / 2 - (at.x() + 0.5) * scale;
    double y = lens.y() + lens.height() / 2 - (at.y() + 0.5) * scale;
    graphics.save();
    graphics.beginPath();
    graphics.rect(lens.x(), lens.y(), lens.width(), lens.height());
    graphics.clip();
    graphics.setFill(Color.BLACK);
    graphics.fillRect(lens.x(), lens.y(), lens.width(), lens.height());
    bitmap.draw(graphics, new ViewportViewModel.Placement(x, y, scale), lens);
    graphics.restore();
  }

  /** The middle is left open, so that the very spot shows. */
  private static void sights(Pen pen, Box lens) {
    GraphicsContext graphics = pen.graphics();
    double x = lens.x() + lens.width() / 2;
    double y = lens.y() + lens.height() / 2;
    graphics.beginPath();
    graphics.rect(lens.x(), lens.y(), lens.width(), lens.height());
    for (int side : new int[] {-1, 1}) {
      graphics.moveTo(x + side * 5, y);
      graphics.lineTo(x + side * 18, y);
      graphics.moveTo(x, y + side * 5);
      graphics.lineTo(x, y + side * 18);
    }
    pen.strokeRimmed(Color.WHITE, 1.25);
  }
}
