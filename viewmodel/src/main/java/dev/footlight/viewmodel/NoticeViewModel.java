package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import java.time.Duration;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** One line that tells what just happened, and goes away by itself. */
public final class NoticeViewModel implements ViewModel {
  private static final Duration LIFE = Duration.ofSeconds(8);

  private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper failure = new ReadOnlyBooleanWrapper();
  private final Trigger expiry;

  NoticeViewModel(UiScheduler ui) {
    expiry = ui.debounce(LIFE, () -> text.set(""));
  }

  /** Empty when there is nothing to tell. */
  public ReadOnlyStringProperty textProperty() {
    return text.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty failureProperty() {
    return failure.getReadOnlyProperty();
  }

  void tell(String news) {
    show(news, false);
  }

  void failed(Throwable error) {
    show(Failures.describe(error), true);
  }

  AsyncCommand reporting(AsyncCommand command) {
    command
        .errorProperty()
        .addListener(
            (property, before, error) -> {
              if (!error.isEmpty()) {
                show(error, true);
              }
            });
    return command;
  }

  private void show(String news, boolean isFailure) {
    failure.set(isFailure);
    text.set(news);
    expiry.request();
  }
}
