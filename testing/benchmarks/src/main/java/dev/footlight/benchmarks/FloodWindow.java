package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.scheduler.Channel;
import dev.footlight.scheduler.UiScheduler;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.HdrHistogram.Histogram;

/** The process of one {@link Flood} run. It prints its figures. */
public final class FloodWindow {
  enum Way {
    CHANNEL("Footlight's channel"),
    RUN_LATER("Platform.runLater"),
    OBSERVE_ON("RxJava observeOn"),
    BUFFER("RxJava buffer(16 ms)");

    final String title;

    Way(String title) {
      this.title = title;
    }
  }

  private final UiScheduler ui =
      UiScheduler.of(Platform::runLater, Platform::isFxApplicationThread);
  private final ObservableList<String> rows = FXCollections.observableArrayList();
  private final Queue<Long> clicks = new ConcurrentLinkedQueue<>();
  private final Histogram clickTimes = new Histogram(3);
  private volatile int made;
  private int mostWaiting;

  private FloodWindow() {}

  public static void main(String[] args) throws Exception {
    System.setProperty("awt.robot.gtk", "false");
    // The window would keep a failed run alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, error) -> {
              error.printStackTrace();
              System.exit(1);
            });
    Platform.startup(() -> {});
    FloodWindow flood = new FloodWindow();
    Stage window = flood.ui.call(flood::show).get();
    Way way = Way.valueOf(args[0]);
    Race.sleepUntil(System.nanoTime() + SECONDS.toNanos(1));
    for (int i = 0; i < (way == Way.RUN_LATER ? 1 : 10); i++) {
      flood.run(way, 100_000, 0);
    }
    System.out.println(
        args[1].equals("input")
            ? flood.underClicks(way, window)
            : flood.run(way, 500_000, 0) + " " + flood.mostWaiting);
    System.exit(0);
  }

  private Stage show() {
    Stage window = new Stage();
    ListView<String> list = new ListView<>(rows);
    window.setScene(new Scene(list, 500, 400));
    window.setMinWidth(500);
    window.setMinHeight(400);
    window.addEventFilter(
        MouseEvent.ANY,
        event -> {
          if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
            clickTimes.recordValue(System.nanoTime() - clicks.remove());
          }
          event.consume();
        });
    window.show();
    return window;
  }

  /** Real clicks through the X server, 100 a second. */
  private String underClicks(Way way, Stage window) throws Exception {
    java.awt.Robot robot = new java.awt.Robot();
    robot.mouseMove((int) window.getX() + 200, (int) window.getY() + 200);
    run(way, 20_000, 20_000);
    AtomicBoolean flooding = new AtomicBoolean(true);
    Thread clicker =
        new Thread(
            () -> {
              for (long next = System.nanoTime(); flooding.get(); next += 10_000_000) {
                Race.sleepUntil(next);
                clicks.add(System.nanoTime());
                robot.mousePress(java.awt.event.InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(java.awt.event.InputEvent.BUTTON1_DOWN_MASK);
              }
            });
    clicker.start();
    double millis = run(way, 500_000, 20_000);
    flooding.set(false);
    clicker.join();
    for (long start = System.nanoTime(); !clicks.isEmpty(); ) {
      Race.check(Race.millisSince(start) < 20_000, clicks.size() + " clicks were lost");
      Race.sleepUntil(System.nanoTime() + 10_000_000);
    }
    return ui.call(() -> clickTimes.getValueAtPercentile(99) / 1e6).get()
        + " "
        + 500_000_000 / millis;
  }

  /** Returns the milliseconds until the list has every item. */
  private double run(Way way, int count, long nanosEach) throws Exception {
    List<String> items = IntStream.range(0, count).mapToObj(i -> "Item " + i).toList();
    ui.call(() -> rows.setAll(List.of())).get();
    System.gc();
    Race.sleepUntil(System.nanoTime() + 200_000_000);
    made = 0;
    mostWaiting = 0;
    CompletableFuture<Long> ended = new CompletableFuture<>();
    Consumer<List<String>> add =
        batch -> {
          mostWaiting = Math.max(mostWaiting, made - rows.size());
          for (long until = nanosEach == 0 ? 0 : System.nanoTime() + nanosEach * batch.size();
              until != 0 && System.nanoTime() < until; ) {
            Thread.onSpinWait();
          }
          rows.addAll(batch);
          if (rows.size() == count) {
            ended.complete(System.nanoTime());
          }
        };
    long start = System.nanoTime();
    Observable<String> source =
        Observable.create(
            emitter -> {
              produce(items, emitter::onNext);
              emitter.onComplete();
            });
    switch (way) {
      case CHANNEL -> produce(items, ui.<String>channel(65_536, Channel.WhenFull.WAIT, add)::send);
      case RUN_LATER -> produce(items, item -> Platform.runLater(() -> add.accept(List.of(item))));
      case OBSERVE_ON -> {
        var unused =
            source
                .observeOn(Schedulers.from(Platform::runLater))
                .subscribe(item -> add.accept(List.of(item)));
      }
      case BUFFER -> {
        var unused =
            source
                .buffer(16, MILLISECONDS)
                .observeOn(Schedulers.from(Platform::runLater))
                .subscribe(add::accept);
      }
    }
    double millis = (ended.get(5, TimeUnit.MINUTES) - start) / 1e6;
    Race.check(ui.call(() -> rows.equals(items)).get(), "the list is wrong");
    return millis;
  }

  private void produce(List<String> items, Consumer<String> to) {
    for (int i = 0; i < items.size(); i++) {
      to.accept(items.get(i));
      if (i % 1024 == 0) {
        made = i;
      }
    }
  }
}
