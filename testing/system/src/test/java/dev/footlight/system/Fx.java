package dev.footlight.system;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;

/** The JavaFX toolkit, started once for all tests. */
final class Fx {
  private static boolean started;

  private Fx() {}

  static synchronized void start() {
    if (!started) {
      started = true;
      var ready = new CompletableFuture<Boolean>();
      Platform.startup(() -> ready.complete(true));
      Platform.setImplicitExit(false);
      Wait.get(ready);
    }
  }

  static <T> T get(Supplier<T> call) {
    return Wait.get(CompletableFuture.supplyAsync(call, Platform::runLater));
  }

  static void run(Runnable task) {
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      Wait.get(CompletableFuture.runAsync(task, Platform::runLater));
    }
  }

  static void until(BooleanSupplier condition) {
    Wait.until(() -> get(condition::getAsBoolean));
  }
}
