package dev.footlight.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.footlight.cli.internal.Footlight;
import dev.footlight.cli.internal.Launch;
import dev.footlight.cli.internal.Terminal;
import dev.footlight.cli.internal.Windows;
import dev.footlight.desktop.internal.AppModule;
import dev.footlight.desktop.internal.AppWindow;
import dev.footlight.desktop.internal.FxWindows;
import dev.footlight.desktop.internal.view.stage.StageCanvas;
import dev.footlight.model.Frame;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.RoomViewModel;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** The app's window, which prints its figures every ten seconds. */
public final class LiveWindow implements Windows {
  private final FxWindows real = new FxWindows();
  private final Histogram frames = new Histogram(3);
  private @Nullable Frame painted;
  private long lastSeq;

  private LiveWindow() {}

  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(Footlight.run(new Terminal(System.in, err, err, false), new LiveWindow(), args));
  }

  @Override
  public boolean hasDisplay() {
    return real.hasDisplay();
  }

  @Override
  public void prepare() {
    CountDownLatch started = new CountDownLatch(1);
    Platform.startup(started::countDown);
    com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly(started);
  }

  @Override
  public void open(Launch launch) throws Exception {
    UiScope ui = UiScheduler.of(Platform::runLater, Platform::isFxApplicationThread);
    AppWindow window =
        AppWindow.open(launch, new AppModule(launch, ui, Executors.newCachedThreadPool())).get();
    RoomViewModel room = ui.call(() -> watch(window)).get();
    System.out.println("ready");
    while (true) {
      long start = System.nanoTime();
      double longest = 0;
      while (Race.millisSince(start) < Live.TIMED_SECONDS * 1000) {
        long asked = System.nanoTime();
        CompletableFuture.runAsync(() -> {}, Platform::runLater).get();
        longest = Math.max(longest, Race.millisSince(asked));
        Race.sleepUntil(asked + 5_000_000);
      }
      double stall = longest;
      System.out.println(ui.call(() -> figures(room, stall, Race.millisSince(start) / 1000)).get());
    }
  }

  /**
   * A frame counts as drawn in the pulse that hands it to the renderer, so two in one pulse count
   * once.
   */
  private RoomViewModel watch(AppWindow window) {
    Scene scene = window.stage().getScene();
    StageCanvas canvas =
        (StageCanvas)
            scene.getRoot().lookupAll("*").stream()
                .filter(StageCanvas.class::isInstance)
                .findFirst()
                .orElseThrow();
    scene.addPostLayoutPulseListener(
        () -> {
          Frame frame = canvas.drawnProperty().get();
          if (frame != null && (painted == null || painted.index() != frame.index())) {
            painted = frame;
            frames.recordValue(System.nanoTime() - Long.parseLong(frame.name()));
          }
        });
    return requireNonNull(window.viewModel().workspaceProperty().get()).room();
  }

  private String figures(RoomViewModel room, double stall, double seconds) {
    long seq = room.chat().rows().get(room.chat().rows().size() - 1).message().seq();
    String line =
        frames.getTotalCount() / seconds
            + " "
            + frames.getValueAtPercentile(99) / 1e6
            + " "
            + stall
            + " "
            + (seq - lastSeq) / seconds;
    lastSeq = seq;
    frames.reset();
    return line;
  }
}
