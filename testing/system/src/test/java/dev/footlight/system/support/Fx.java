package dev.footlight.system.support;

import dev.footlight.scheduler.support.Wait;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;

/** The JavaFX toolkit, started once for all tests. */
public final class Fx {
  private static boolean started;

  private Fx() {}

  public static synchronized void start() {
    if (!started) {
      started = true;
      var ready = new CompletableFuture<Boolean>();
      Platform.startup(() -> ready.complete(true));
      Platform.setImplicitExit(false);
      Wait.get(ready);
    }
  }

  public static <T> T get(Supplier<T> call) {
    return Wait.get(CompletableFuture.supplyAsync(call, Platform::runLater));
  }

  public static void run(Runnable task) {
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      Wait.get(CompletableFuture.runAsync(task, Platform::runLater));
    }
  }

  public static void until(BooleanSupplier condition) {
    Wait.until(() -> get(condition::getAsBoolean));
  }
}
