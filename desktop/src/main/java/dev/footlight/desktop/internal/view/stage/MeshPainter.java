package dev.footlight.desktop.internal.view.stage;

import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Box;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import dev.footlight.viewmodel.PreferencesViewModel;
import dev.footlight.viewmodel.PreferencesViewModel.Layer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;

/** Draws a frame's shapes. */
record MeshPainter(Pen pen, PreferencesViewModel preferences) {
  // Okabe and Ito's colours, which colour-blind people can tell apart.
  private static final List<Color> COLOURS =
      Stream.of("#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", "#d55e00", "#0072b2")
          .map(Color::web)
          .toList();
  // More than this cannot be told apart, and would hold up the window.
  private static final int MOST_MARKS = 20_000;
  private static final int MOST_ROUND = 3_000;

  void paint(Frame frame) {
    GraphicsContext graphics = pen.graphics();
    graphics.save();
    graphics.setGlobalAlpha(preferences.opacityProperty().get());
    graphics.setLineJoin(StrokeLineJoin.BEVEL);
    graphics.setFont(Font.font(11));
    List<Shape> shapes = frame.shapes();
    boolean crowded = shapes.stream().mapToInt(Shape::size).sum() > MOST_ROUND;
    int mostLines = MOST_MARKS / Math.max(1, shapes.size()) + 1;
    for (int i = 0; i < Math.min(shapes.size(), MOST_MARKS); i++) {
      Shape shape = shapes.get(i);
      Color colour = COLOURS.get(i % COLOURS.size());
      if (shows(Layer.TRIANGLES)) {
        triangles(shape, colour, mostLines);
      }
      if (shows(Layer.EDGES)) {
        graphics.beginPath();
        shape.edges().stream()
            .limit(mostLines)
            .forEach(edge -> line(shape, edge.from(), edge.to()));
        pen.strokeRimmed(colour, 1.5);
      }
      if (shows(Layer.BOXES)) {
        String title = shapes.size() == 1 ? shape.label() : shape.label() + " " + i;
        shape.box().ifPresent(box -> box(box, title, colour));
      }
      points(shape, colour, crowded);
    }
    graphics.restore();
  }

  /** The points of another version of the frame, as rings. */
  void ghost(Frame other) {
    for (Shape shape : other.shapes()) {
      for (int i = 0; i < Math.min(shape.size(), MOST_ROUND); i++) {
        if (shape.isLabelled(i)) {
          pen.ring(
              pen.x(shape.x(i)),
              pen.y(shape.y(i)),
              preferences.pointSizeProperty().get() / 2 + 1,
              Color.WHITE);
        }
      }
    }
  }

  private void triangles(Shape shape, Color colour, int most) {
    // A side that two triangles share is drawn once.
    Set<Long> drawn = new HashSet<>();
    pen.graphics().beginPath();
    shape.triangles().stream()
        .filter(triangle -> isLabelled(shape, triangle))
        .limit(most)
        .forEach(triangle -> sides(shape, triangle, drawn));
    pen.stroke(colour.deriveColor(0, 1, 1, 0.65), 0.9);
  }

  private static boolean isLabelled(Shape shape, Triangle triangle) {
    return shape.isLabelled(triangle.a())
        && shape.isLabelled(triangle.b())
        && shape.isLabelled(triangle.c());
  }

  private void sides(Shape shape, Triangle triangle, Set<Long> drawn) {
    int[] corners = {triangle.a(), triangle.b(), triangle.c(), triangle.a()};
    for (int i = 0; i < 3; i++) {
      int from = corners[i];
      int to = corners[i + 1];
      if (drawn.add((long) Math.min(from, to) << 32 | Math.max(from, to))) {
        line(shape, from, to);
      }
    }
  }

  private void line(Shape shape, int from, int to) {
    if (shape.isLabelled(from) && shape.isLabelled(to)) {
      pen.graphics().moveTo(pen.x(shape.x(from)), pen.y(shape.y(from)));
      pen.graphics().lineTo(pen.x(shape.x(to)), pen.y(shape.y(to)));
    }
  }

  private void box(Box box, String title, Color colour) {
    double left = pen.x(box.x() - 0.5);
    double top = pen.y(box.y() - 0.5);
    pen.graphics().beginPath();
    pen.graphics()
        .rect(
            left,
            top,
            pen.x(box.x() + box.width() - 0.5) - left,
            pen.y(box.y() + box.height() - 0.5) - top);
    pen.stroke(colour, 1.25);
    pen.text(title.strip(), left + 3, top + 12, colour);
  }

  private void points(Shape shape, Color colour, boolean crowded) {
    double radius = preferences.pointSizeProperty().get() / 2;
    int named = 0;
    for (int i = 0; i < shape.size(); i++) {
      double x = pen.x(shape.x(i));
      double y = pen.y(shape.y(i));
      if (!shape.isLabelled(i) || !pen.isInView(x, y)) {
        continue;
      }
      if (shows(Layer.POINTS) && shape.isHidden(i)) {
        pen.ring(x, y, radius + 0.5, colour);
      } else if (shows(Layer.POINTS) && crowded) {
        pen.graphics().setFill(colour);
        pen.graphics().fillRect(x - radius / 2, y - radius / 2, radius, radius);
      } else if (shows(Layer.POINTS)) {
        pen.dot(x, y, radius, colour);
      }
      if (shows(Layer.NAMES) && named++ < MOST_ROUND) {
        pen.text(
            shape.name(i).isEmpty() ? Integer.toString(i) : shape.name(i),
            x + radius + 2,
            y - radius,
            Color.WHITE);
      }
    }
  }

  private boolean shows(Layer layer) {
    return preferences.shownProperty(layer).get();
  }
}
