package dev.footlight.system.window;

import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.support.RealThreadsContract;
import dev.footlight.system.support.Fx;
import javafx.application.Platform;

class JavaFxSchedulerTest extends RealThreadsContract {
  @Override
  public UiScope create() {
    Fx.start();
    return UiScheduler.builder(Platform::runLater, Platform::isFxApplicationThread)
        .onError(errors::add)
        .build();
  }
}
