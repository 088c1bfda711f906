package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.viewmodel.internal.FrameOnShow;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Which frame this member sees: the presenter's, or one of their own choice. */
public final class StageViewModel implements ViewModel {
  private final FrameOnShow stage;
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();

  StageViewModel(FrameOnShow stage) {
    this.stage = stage;
    title.bind(stage.frameProperty().map(FrameOnShow::title).orElse(""));
  }

  /** Null until something has been shown. */
  public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
    return stage.frameProperty();
  }

  /** The frame's path in its dataset, or else its name. Empty if it has neither. */
  public ReadOnlyStringProperty titleProperty() {
    return title.getReadOnlyProperty();
  }

  /** Whether the presenter's frames are shown as they come. */
  public ReadOnlyBooleanProperty followingProperty() {
    return stage.followingProperty();
  }

  /** The index of the frame that is shown or on its way. */
  public ReadOnlyIntegerProperty indexProperty() {
    return stage.indexProperty();
  }

  /** The first index that can be gone to. In a live stream it moves on. */
  public ReadOnlyIntegerProperty firstProperty() {
    return stage.firstProperty();
  }

  /** The last index that can be gone to. */
  public ReadOnlyIntegerProperty lastProperty() {
    return stage.lastProperty();
  }

  /** As in "3 / 21". On screen, frames count from 1. */
  public ReadOnlyStringProperty positionProperty() {
    return stage.positionProperty();
  }

  /** Stays on this frame while the presenter goes on. */
  public void stepAway() {
    stage.stepAway();
  }

  /** Comes back to the presenter's frame. */
  public void follow() {
    stage.follow();
  }

  /** Steps away, to that frame of the same source. */
  public void browse(int wanted) {
    stage.browse(wanted);
  }
}
