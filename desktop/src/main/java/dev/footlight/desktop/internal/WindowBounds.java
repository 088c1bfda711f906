package dev.footlight.desktop.internal;

import dev.footlight.viewmodel.Settings;
import java.util.Arrays;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The window's size and place, from one run to the next. */
final class WindowBounds {
  private static final double LEAST_WIDTH = 960;
  private static final double LEAST_HEIGHT = 600;

  private WindowBounds() {}

  static void remember(Stage stage, Settings settings) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();

    stage.setWidth(Math.min(1360, screen.getWidth()));
    stage.setHeight(Math.min(860, screen.getHeight()));
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    String saved = settings.get("window", "");
    if (saved.matches("(-?\\d{1,5} ){2}\\d{1,5} \\d{1,5}")) {
      double[] box = Arrays.stream(saved.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      // The screen that it was on may be gone.
      if (!Screen.getScreensForRectangle(box[0], box[1], box[2], 40).isEmpty()) {
        stage.setX(box[0]);
        stage.setY(box[1]);
        stage.setWidth(Math.max(LEAST_WIDTH, box[2]));
        stage.setHeight(Math.max(LEAST_HEIGHT, box[3]));
      }
    }
    // Some window managers open a window at its least size, whatever size it asks for.
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    PauseTransition opened = new PauseTransition(javafx.util.Duration.seconds(1));
    opened.setOnFinished(
        event -> {
          stage.setMinWidth(LEAST_WIDTH);
          stage.setMinHeight(LEAST_HEIGHT);
        });
    stage.setOnShown(event -> opened.play());
    stage.setMaximized(Boolean.parseBoolean(settings.get("maximized", "")));
    stage.setOnHiding(
        event -> {
          settings.put("maximized", Boolean.toString(stage.isMaximized()));
          if (!stage.isMaximized()) {
            settings.put(
                "window",
                String.format(
                    Locale.ROOT,
                    "%.0f %.0f %.0f %.0f",
                    stage.getX(),
                    stage.getY(),
                    stage.getWidth(),
                    stage.getHeight()));
          }
        });
  }
}
