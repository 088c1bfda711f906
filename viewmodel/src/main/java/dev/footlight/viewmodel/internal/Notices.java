package dev.footlight.viewmodel.internal;

import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import java.time.Duration;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;

/** Where view models tell the member what just happened. {@code NoticeViewModel} shows it. */
public final class Notices {
  private static final Duration LIFE = Duration.ofSeconds(8);

  private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper failure = new ReadOnlyBooleanWrapper();
  private final Trigger expiry;

  public Notices(UiScheduler ui) {
    expiry = ui.debounce(LIFE, () -> text.set(""));
  }

  public ReadOnlyStringProperty textProperty() {
    return text.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty failureProperty() {
    return failure.getReadOnlyProperty();
  }

  public void tell(String news) {
    show(news, false);
  }

  public void failed(Throwable error) {
    show(Failures.describe(error), true);
  }

  /** Tells each error that a command comes to have. */
  public void report(ObservableValue<String> errors) {
    errors.addListener(
        (property, before, error) -> {
          if (!error.isEmpty()) {
            show(error, true);
          }
        });
  }

  private void show(String news, boolean isFailure) {
    failure.set(isFailure);
    text.set(news);
    expiry.request();
  }
}
