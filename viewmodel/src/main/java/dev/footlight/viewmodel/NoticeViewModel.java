package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.viewmodel.internal.Notices;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;

/** One line that tells what just happened, and goes away by itself. */
public final class NoticeViewModel implements ViewModel {
  private final Notices notices;

  NoticeViewModel(Notices notices) {
    this.notices = notices;
  }

  /** Empty when there is nothing to tell. */
  public ReadOnlyStringProperty textProperty() {
    return notices.textProperty();
  }

  public ReadOnlyBooleanProperty failureProperty() {
    return notices.failureProperty();
  }
}
