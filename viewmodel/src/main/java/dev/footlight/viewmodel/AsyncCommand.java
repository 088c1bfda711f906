package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.utils.commands.Command;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** An mvvmFX command for slow work. It cannot be started twice, and needs no toolkit. */
public final class AsyncCommand implements Command {
  private interface Starter {
    Cancellable start(AsyncCommand command);
  }

  private final UiScheduler ui;
  private final Starter starter;
  private final LatestWins work = new LatestWins();
  private final BooleanProperty allowed = new SimpleBooleanProperty(true);
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper notRunning = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper executable = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper notExecutable = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");

  private AsyncCommand(UiScheduler ui, Starter starter) {
    this.ui = ui;
    this.starter = starter;
    notRunning.bind(running.not());
    executable.bind(allowed.and(notRunning));
    notExecutable.bind(executable.not());
  }

  /**
   * For a service that returns a future. Cancelling drops the outcome, and cannot undo the call.
   */
  public static <T extends @Nullable Object> AsyncCommand of(
      UiScheduler ui, Supplier<? extends CompletionStage<T>> call, Consumer<? super T> onSuccess) {
    return new AsyncCommand(
        ui,
        command ->
            ui.whenDone(
                call.get(),
                value -> command.succeed(() -> onSuccess.accept(value)),
                command::fail));
  }

  /**
   * For blocking work. {@code prepare} runs on the UI thread, where it may read properties, and
   * returns the work for the executor.
   */
  public static <T extends @Nullable Object> AsyncCommand inBackground(
      UiScheduler ui,
      Executor executor,
      Supplier<Job.Work<T>> prepare,
      Consumer<? super T> onSuccess) {
    return new AsyncCommand(
        ui,
        command ->
            ui.background(executor, prepare.get())
                .onProgress(command.progress::set)
                .onSuccess(value -> command.succeed(() -> onSuccess.accept(value)))
                .onFailure(command::fail)
                .start());
  }

  /** Makes this executable only while the condition holds. */
  public AsyncCommand onlyIf(ObservableValue<Boolean> condition) {
    allowed.bind(condition);
    return this;
  }

  /** Does nothing unless it is executable. */
  @Override
  public void execute() {
    ui.checkUiThread();
    if (isExecutable()) {
      error.set("");
      progress.set(-1);
      running.set(true);
      try {
        work.start(() -> starter.start(this));
      } catch (RuntimeException e) {
        fail(e);
      }
    }
  }

  /** Stops the work. It then neither succeeds nor fails, and can be executed again at once. */
  public void cancel() {
    work.cancel();
    progress.set(0);
    running.set(false);
  }

  /** Why the last run failed, or empty. */
  public ReadOnlyStringProperty errorProperty() {
    return error.getReadOnlyProperty();
  }

  @Override
  public boolean isExecutable() {
    return executable.get();
  }

  @Override
  public ReadOnlyBooleanProperty executableProperty() {
    return executable.getReadOnlyProperty();
  }

  @Override
  public boolean isNotExecutable() {
    return notExecutable.get();
  }

  @Override
  public ReadOnlyBooleanProperty notExecutableProperty() {
    return notExecutable.getReadOnlyProperty();
  }

  @Override
  public boolean isRunning() {
    return running.get();
  }

  @Override
  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  @Override
  public boolean isNotRunning() {
    return notRunning.get();
  }

  @Override
  public ReadOnlyBooleanProperty notRunningProperty() {
    return notRunning.getReadOnlyProperty();
  }

  @Override
  public double getProgress() {
    return progress.get();
  }

  /** From 0 to 1, or -1 while it runs and has not said how far it is. */
  @Override
  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  private void succeed(Runnable onSuccess) {
    progress.set(1);
    running.set(false);
    onSuccess.run();
  }

  private void fail(Throwable failure) {
    progress.set(0);
    error.set(Failures.describe(failure));
    running.set(false);
  }
}
