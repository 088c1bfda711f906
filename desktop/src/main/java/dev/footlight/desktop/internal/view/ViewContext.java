package dev.footlight.desktop.internal.view;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.PreferencesViewModel;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** What a view works with. The scope closes when the view goes. */
record ViewContext(UiScope ui, Executor executor, PreferencesViewModel preferences, Sheets sheets) {
  ViewContext child() {
    return new ViewContext(ui.newScope(), executor, preferences, sheets);
  }

  /** Delivers the value now and as it changes, until the view goes. */
  <T extends @Nullable Object> void watch(ObservableValue<T> value, Consumer<? super T> receiver) {
    ui.own(value.subscribe(receiver)::unsubscribe);
  }

  /** Runs the task now and after each change of the list, until the view goes. */
  void watch(ObservableList<?> list, Runnable task) {
    ui.own(list.subscribe(task)::unsubscribe);
    task.run();
  }

  /** Decodes on the executor. An image that cannot be decoded is not delivered. */
  Cancellable decode(byte[] encoded, Consumer<Image> receiver) {
    return ui.background(executor, progress -> Bitmap.decode(encoded).overview())
        .onSuccess(receiver)
        .onFailure(error -> {})
        .start();
  }
}
