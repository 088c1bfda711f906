package dev.footlight.desktop.internal.view.loading;

import dev.footlight.scheduler.UiScope;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Listens for a view, until the view goes. */
public final class Watcher {

  private final UiScope scope;

  @Inject
  Watcher(UiScope scope) {
    this.scope = scope;
  }

  /** Delivers the value now and as it changes. */
  public <T extends @Nullable Object> void watch(
      ObservableValue<T> value, Consumer<? super T> receiver) {
    scope.own(value.subscribe(receiver)::unsubscribe);
  }

  /** Runs the task now and after each change of the list. */
  public void watch(ObservableList<?> list, Runnable task) {
    scope.own(list.subscribe(task)::unsubscribe);
    task.run();
  }

  /** Runs the task now and when any of the values changes. */
  public void watchAll(List<? extends ObservableValue<?>> values, Runnable task) {
    values.forEach(value -> watch(value, unused -> task.run()));
  }
}
