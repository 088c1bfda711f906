package dev.footlight.benchmarks;

import atlantafx.base.theme.PrimerDark;
import com.google.inject.Guice;
import de.saxsys.mvvmfx.FluentViewLoader;
import de.saxsys.mvvmfx.JavaView;
import de.saxsys.mvvmfx.MvvmFX;
import de.saxsys.mvvmfx.ViewModel;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** JavaFX, Guice, mvvmFX and the theme, and nothing in the window. */
public final class EmptyWindow {
  /** Has nothing. */
  public static final class Model implements ViewModel {}

  /** Shows nothing. */
  public static final class View extends StackPane implements JavaView<Model> {}

  private EmptyWindow() {}

  public static void main(String[] args) {
    MvvmFX.setCustomDependencyInjector(Guice.createInjector()::getInstance);
    Platform.startup(
        () -> {
          Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
          StackPane root =
              new StackPane(FluentViewLoader.javaView(View.class).load().getView(), new Label(" "));
          root.setStyle("-fx-background-color: #%06x".formatted(Start.GREEN));
          Stage window = new Stage();
          window.setScene(new Scene(root, 1280, 800));
          window.setMinWidth(1024);
          window.setMinHeight(640);
          window.show();
        });
  }
}
