package dev.footlight.desktop.internal;

import static java.util.Objects.requireNonNull;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import dev.footlight.cli.internal.Launch;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.shell.MainView;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.JoinViewModel;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.Session;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** One window, from joining its room until it closes. */
public final class AppWindow {
  private final Stage stage = new Stage();
  private final MainViewModel viewModel;
  private final MainView view;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private AppWindow(Injector injector) {
    viewModel = injector.getInstance(MainViewModel.class);
    view = Views.ofWindow(injector).load(MainView.class);
    FileSettings settings = injector.getInstance(FileSettings.class);
    stage.setScene(new Scene(view));
    stage.getScene().focusOwnerProperty().subscribe(AppWindow::readyForKeys);
    stage.titleProperty().bind(viewModel.titleProperty());
    WindowBounds.remember(stage, settings);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          viewModel.saving().closeIfAgreed(stage::hide);
        });
    stage.setOnHidden(
        event -> {
          viewModel.close();
          settings.save();
          closed.complete(true);
        });
  }

  /**
   * Joins while the window is built. A name that is refused is asked for again; any other failure
   * shows no window.
   */
  public static CompletableFuture<AppWindow> open(Launch launch, Module module) {
    Injector injector = Guice.createInjector(module);
    UiScheduler ui = injector.getInstance(UiScheduler.class);
    CompletableFuture<Session> joining =
        injector.getInstance(Session.Joiner.class).join(launch.link(), launch.joining().name());
    return ui.call(() -> new AppWindow(injector))
        .thenCompose(
            window ->
                joining.handleAsync((session, error) -> window.show(launch, session, error), ui));
  }

  public Stage stage() {
    return stage;
  }

  public MainViewModel viewModel() {
    return viewModel;
  }

  public CompletableFuture<Boolean> closed() {
    return closed;
  }

  /**
   * A new control drops keys until it has its skin, which it would get only with the next paint.
   */
  private static void readyForKeys(@Nullable Node focused) {
    if (focused instanceof Control control && control.getSkin() == null) {
      control.applyCss();
    }
  }

  private AppWindow show(Launch launch, Session session, @Nullable Throwable error) {
    viewModel.join().nameProperty().set(launch.joining().name());
    if (error == null) {
      viewModel.enterBy(session, launch.link());
      requireNonNull(viewModel.workspaceProperty().get())
          .room()
          .playback()
          .speedProperty()
          .set(launch.fps());
    } else if (JoinViewModel.isAboutName(error)) {
      viewModel.join().linkProperty().set(launch.link().text());
      viewModel.join().explain(error);
      view.askToJoin();
    } else {
      throw new CompletionException(Failures.unwrap(error));
    }
    launch.dataset().ifPresent(dataset -> viewModel.dataset().opened(dataset.path(), dataset));

    stage.show();
    return this;
  }
}
