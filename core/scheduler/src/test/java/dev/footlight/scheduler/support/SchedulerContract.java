package dev.footlight.scheduler.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.Channel;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.Priority;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every scheduler does. Each mistake that it prevents has a test in its name. */
public abstract class SchedulerContract {
  private static final Duration SHORT = Duration.ofMillis(20);

  public final List<Object> log = new CopyOnWriteArrayList<>();
  public final List<Throwable> errors = new CopyOnWriteArrayList<>();
  public UiScope ui;

  public abstract UiScope create();

  public abstract Executor worker();

  /** Lets things run until the condition holds. */
  public abstract void until(BooleanSupplier condition);

  @BeforeEach
  void open() {
    ui = create();
  }

  @AfterEach
  void close() {
    ui.close();
    assertThat(errors).isEmpty();
  }

  public <T> T result(CompletableFuture<T> future) {
    until(future::isDone);
    return Wait.get(future);
  }

  public void onUi(Runnable task) {
    result(ui.call(Executors.callable(task)));
  }

  public void onWorker(Runnable task) {
    result(CompletableFuture.runAsync(task, worker()));
  }

  /** Returns once a timer that is set now has fired, and so all that were due before it. */
  public void pass(Duration time) {
    var fired = new CompletableFuture<Boolean>();
    ui.delay(time, () -> fired.complete(true));
    result(fired);
  }

  @Test
  void touchingUiStateFromAWorker_throwsWithTheThreadsNames() {
    var uiThread = result(ui.call(() -> Thread.currentThread().getName()));

    onWorker(
        () -> {
          assertThat(ui.isUiThread()).isFalse();
          assertThatThrownBy(ui::checkUiThread)
              .hasMessageContainingAll(uiThread, Thread.currentThread().getName());
          ui.runOrPost(() -> log.add(ui.isUiThread()));
        });
    onUi(
        () -> {
          ui.post(() -> log.add("posted"));
          ui.runOrPost(() -> log.add("at once"));
        });

    until(() -> log.size() == 3);
    assertThat(log).containsExactly(true, "at once", "posted");
  }

  @Test
  void attachingAHandlerTooLate_stillGetsTheResultOnTheUiThread() {
    var done = ui.call(() -> "value");
    result(done);

    ui.whenDone(done, value -> log.add(value + " " + ui.isUiThread()), errors::add);

    until(() -> !log.isEmpty());
    assertThat(log).containsExactly("value true");
    assertThat(result(CompletableFuture.supplyAsync(ui::isUiThread, ui))).isTrue();
  }

  @Test
  void waitingOnTheUiThreadForWorkThatNeedsIt_throwsAtOnceWithTheRemedy() {
    onUi(
        () -> {
          var unfinished = ui.call(() -> 1);
          assertThatThrownBy(unfinished::join).hasMessageContaining("whenDone");
          assertThatThrownBy(unfinished.thenApply(one -> one)::get)
              .hasMessageContaining("whenDone");
        });
  }

  @Test
  void aFloodOfPosts_keepsOrderWithinAPriority_andStarvesNone() {
    onUi(
        () -> {
          ui.post(Priority.IDLE, () -> log.add("idle"));
          IntStream.range(0, 500).forEach(i -> ui.post(() -> log.add(i)));
          ui.post(Priority.HIGH, () -> log.add("high"));
        });

    until(() -> log.size() == 502);
    assertThat(log.get(0)).isEqualTo("high");
    assertThat(log.indexOf("idle")).isBetween(2, 200);
    assertThat(log.stream().filter(Integer.class::isInstance))
        .isEqualTo(IntStream.range(0, 500).boxed().toList());
  }

  @Test
  void tenChanges_rebuildTheViewOnce_andOnlyTheLatestValueArrives() {
    var rebuild = ui.coalesce(() -> log.add("rebuilt"));
    Consumer<Integer> progress = ui.latest(log::add);

    onUi(
        () ->
            IntStream.range(0, 10)
                .forEach(
                    i -> {
                      rebuild.request();
                      progress.accept(i);
                    }));
    onUi(() -> {});

    assertThat(log).containsExactly("rebuilt", 9);
  }

  @Test
  void addingToAListOneItemAtATime_arrivesInOrderedBatches() {
    var channel =
        ui.<Integer>channel(100, Channel.WhenFull.FAIL, batch -> log.add(List.copyOf(batch)));

    onUi(() -> IntStream.range(0, 3).forEach(channel::send));

    until(() -> !log.isEmpty());
    assertThat(log).containsExactly(List.of(0, 1, 2));
  }

  @Test
  void aFullChannel_dropsOrFailsAsChosen_andRefusesToWaitOnTheUiThread() {
    onUi(
        () -> {
          IntStream.range(0, 5)
              .forEach(ui.<Integer>channel(2, Channel.WhenFull.DROP_OLDEST, log::addAll)::send);
          var failing = ui.<Integer>channel(1, Channel.WhenFull.FAIL, batch -> {});
          var waiting = ui.<Integer>channel(1, Channel.WhenFull.WAIT, batch -> {});
          assertThatThrownBy(() -> IntStream.range(0, 2).forEach(failing::send))
              .hasMessageContaining("full");
          assertThatThrownBy(() -> IntStream.range(0, 2).forEach(waiting::send))
              .hasMessageContaining("Send from a worker");
        });

    until(() -> !log.isEmpty());
    assertThat(log).containsExactly(3, 4);
  }

  @Test
  void aTimerOrDebounce_neverFiresOnAPoolThread() {
    onUi(
        () -> {
          ui.delay(SHORT, () -> log.add(ui.isUiThread()));
          var debounce = ui.debounce(SHORT, () -> log.add(ui.isUiThread()));
          var throttle = ui.throttle(SHORT, () -> log.add(ui.isUiThread()));
          IntStream.range(0, 5)
              .forEach(
                  i -> {
                    debounce.request();
                    throttle.request();
                  });
          var beats = new LatestWins();
          Runnable beatOnce =
              () -> {
                log.add(ui.isUiThread());
                beats.cancel();
              };
          beats.start(() -> ui.repeat(SHORT, beatOnce));
        });

    until(() -> log.size() >= 4);
    pass(SHORT.multipliedBy(3));
    assertThat(log).containsExactly(true, true, true, true);
  }

  @Test
  void aTimerOrDebounce_neverFiresAfterItWasStopped() {
    onUi(
        () -> {
          Runnable fire = () -> log.add("fired");
          var triggers =
              List.of(ui.debounce(SHORT, fire), ui.throttle(SHORT, fire), ui.coalesce(fire));
          triggers.forEach(Trigger::request);
          triggers.forEach(Trigger::cancel);
          ui.delay(Duration.ZERO, fire).cancel();
          ui.repeat(SHORT, fire).cancel();
        });

    pass(SHORT.multipliedBy(3));
    assertThat(log).isEmpty();
  }

  private Cancellable job(UiScheduler scope, Job.Work<String> work) {
    return scope
        .background(worker(), work)
        .onSuccess(value -> log.add(value + " " + ui.isUiThread()))
        .onFailure(error -> log.add(error.getMessage()))
        .onCancelled(() -> log.add("cancelled"))
        .start();
  }

  @Test
  void slowWorkInAClickHandler_runsAside_withExactlyOneOutcome() {
    onUi(
        () -> {
          job(ui, progress -> "on UI: " + ui.isUiThread());
          job(
              ui,
              progress -> {
                throw new IOException("failed");
              });
          job(ui, progress -> "too late").cancel();
        });

    until(() -> log.size() == 3);
    pass(SHORT);
    assertThat(log).containsExactlyInAnyOrder("on UI: false true", "failed", "cancelled");
  }

  @Test
  void progressReachesTheUiThreadBeforeTheOutcome() {
    ui.background(
            worker(),
            progress -> {
              progress.report(0.5);
              return "done";
            })
        .onProgress(log::add)
        .onSuccess(log::add)
        .start();

    until(() -> log.size() == 2);
    assertThat(log).containsExactly(0.5, "done");
  }

  @Test
  void aLostException_reachesOneHandlerWithThePlaceThatPosted_andTheQueueGoesOn() {
    ui.post(
        () -> {
          throw new IllegalStateException("posted");
        });
    ui.background(
            worker(),
            progress -> {
              throw new IOException("unhandled");
            })
        .start();
    ui.post(() -> log.add("next"));

    until(() -> errors.size() == 2 && !log.isEmpty());
    assertThat(errors)
        .extracting(Throwable::getMessage)
        .containsExactlyInAnyOrder("posted", "unhandled");
    assertThat(errors)
        .allMatch(
            error ->
                Arrays.toString(error.getSuppressed()[0].getStackTrace())
                    .contains("aLostException"));
    errors.clear();
  }

  @Test
  void anOldSlowSearch_neverOverwritesANewerOne() {
    var search = new LatestWins();
    var old = new CompletableFuture<String>();

    onUi(
        () -> {
          search.start(() -> ui.whenDone(old, log::add, errors::add));
          search.start(() -> job(ui, progress -> "new"));
        });
    until(() -> !log.isEmpty());
    old.complete("old");

    pass(SHORT);
    assertThat(log).containsExactly("new true");
  }

  @Test
  void aCallbackAfterTheScreenHasClosed_neverRuns() {
    var screen = ui.newScope();

    onUi(
        () -> {
          screen.post(() -> log.add("posted"));
          screen.newScope().delay(SHORT, () -> log.add("timer"));
          job(screen, progress -> "job");
          screen.own(() -> log.add("released"));
          var call = screen.call(() -> 1);
          screen.close();
          assertThat(call).isCancelled();
        });

    pass(SHORT.multipliedBy(2));
    assertThat(log).containsExactly("released");
  }

  @Test
  void aLeak_isPreventedByClosingTheScope() {
    var screen = ui.newScope();
    var never = new CompletableFuture<Object>();
    var model = new WeakReference<>(holdAModel(screen, never));

    onUi(screen::close);

    Wait.until(
        () -> {
          System.gc();
          return model.get() == null;
        });
    assertThat(never).isNotDone();
    assertThat(screen.isClosed()).isTrue();
  }

  private static Object holdAModel(UiScope screen, CompletableFuture<Object> never) {
    var model = new ArrayList<Object>();
    screen.repeat(Duration.ofHours(1), model::clear);
    screen.whenDone(never, model::add, model::add);
    return model;
  }

  @Test
  void postingAfterShutdown_hasADefinedResult() {
    ui.close();

    assertThat(ui.post(() -> log.add("ran"))).isFalse();
    assertThat(ui.call(() -> 1)).isCancelled();
    assertThatThrownBy(() -> ui.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
  }
}
