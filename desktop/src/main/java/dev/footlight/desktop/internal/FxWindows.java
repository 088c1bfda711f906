package dev.footlight.desktop.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.cli.internal.Launch;
import dev.footlight.cli.internal.Windows;
import dev.footlight.desktop.internal.view.shell.MainView;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Priority;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.Watchdog;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import javafx.application.Platform;

/** Starts JavaFX, joins the room and shows the window. */
public final class FxWindows implements Windows {
  /** The watchdog reports a UI thread that is held for longer. */
  public static final Duration STALL = Duration.ofSeconds(1);

  private final CompletableFuture<Boolean> toolkit = new CompletableFuture<>();

  @Override
  public boolean hasDisplay() {
    return !System.getProperty("os.name").equals("Linux")
        || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
  }

  @Override
  public void prepare() {
    Thread starter = new Thread(this::startToolkit, "footlight-toolkit");
    starter.setDaemon(true);
    starter.start();
  }

  @Override
  public void open(Launch launch) throws Exception {
    toolkit.get();
    ExecutorService executor = Executors.newCachedThreadPool();
    try (UiScope ui = UiScheduler.of(Platform::runLater, Platform::isFxApplicationThread)) {
      AppWindow window = AppWindow.open(launch, new AppModule(launch, ui, executor)).get();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> silence(ui)));
      try (Watchdog unused = Watchdog.start(ui, STALL)) {
        window.closed().get();
      }
    } finally {
      executor.shutdown();
      // What is still being saved gets a moment.
      executor.awaitTermination(2, SECONDS);
    }
  }

  private void startToolkit() {
    try {
      Platform.startup(this::toolkitStarted);
    } catch (RuntimeException | LinkageError e) {
      String advice =
          "check the display and, on Linux, that GTK 3 is installed, or use 'footlight serve'.";
      toolkit.completeExceptionally(
          new IOException(
              "The window could not start (" + Failures.describe(e) + "); " + advice, e));
    }
  }

  private void toolkitStarted() {
    toolkit.complete(true);
    MainView.warmUp();
  }

  /**
   * On a signal JavaFX stops its renderer, and every pulse after that would print a stack trace.
   */
  private static void silence(UiScheduler ui) {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {});
    ui.post(Priority.HIGH, () -> new Semaphore(0).acquireUninterruptibly());
  }
}
