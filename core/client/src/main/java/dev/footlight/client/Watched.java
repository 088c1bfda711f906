package dev.footlight.client;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScope;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A value that listeners get now and when it changes. */
final class Watched<T> {
  private final Deliveries deliveries;
  private final SerialExecutor serial;
  private final Set<Consumer<T>> listeners = new LinkedHashSet<>();
  private @Nullable T value;

  Watched(Deliveries deliveries, SerialExecutor serial) {
    this.deliveries = deliveries;
    this.serial = serial;
  }

  void set(T next) {
    if (!next.equals(value)) {
      value = next;
      listeners.forEach(listener -> listener.accept(next));
    }
  }

  /**
   * From any thread. With {@code newestOnly}, values that the UI thread has no time for are
   * skipped.
   */
  Cancellable watch(Consumer<T> listener, boolean newestOnly) {
    UiScope scope = deliveries.ui.newScope();
    Consumer<T> tell =
        newestOnly ? scope.latest(listener) : next -> scope.post(() -> listener.accept(next));
    serial.execute(
        () -> {
          listeners.add(tell);
          if (value != null) {
            tell.accept(value);
          }
        });
    scope.own(() -> serial.execute(() -> listeners.remove(tell)));
    return scope::close;
  }
}
