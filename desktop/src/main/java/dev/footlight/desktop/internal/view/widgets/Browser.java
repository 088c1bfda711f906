package dev.footlight.desktop.internal.view.widgets;

import javafx.application.Application;
import javafx.stage.Stage;

/**
 * The system's browser. JavaFX offers it only to an Application, and this one is never launched.
 */
final class Browser extends Application {
  static void open(String address) {
    new Browser().getHostServices().showDocument(address);
  }

  @Override
  public void start(Stage unused) {}
}
