package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.Objects;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A pinned frame beside the same frame as it is now, where its points have been corrected since.
 */
public final class ComparisonViewModel implements ViewModel {
  private final RoomContext context;
  private final FrameOnShow stage;
  private final ReadOnlyObjectWrapper<@Nullable Frame> other = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper showingAfter = new ReadOnlyBooleanWrapper();
  private final LatestWins asking = new LatestWins();
  private boolean swapping;

  ComparisonViewModel(RoomContext context, FrameOnShow stage) {
    this.context = context;
    this.stage = stage;
    stage
        .frameProperty()
        .addListener(
            (property, before, now) -> {
              if (!swapping && !Objects.equals(before, now)) {
                end();
              }
            });
    stage.followingProperty().addListener((property, before, now) -> end());
  }

  /** The version that is not on show, or null if there is nothing to compare. */
  public ReadOnlyObjectProperty<@Nullable Frame> otherProperty() {
    return other.getReadOnlyProperty();
  }

  /** Whether the corrected version is on show. */
  public ReadOnlyBooleanProperty showingAfterProperty() {
    return showingAfter.getReadOnlyProperty();
  }

  public void swap() {
    Frame next = other.get();
    if (next != null && stage.mayMove()) {
      other.set(stage.frameProperty().get());
      showingAfter.set(!showingAfter.get());
      swapping = true;
      stage.show(next);
      swapping = false;
    }
  }

  /** Looks for a newer version of the frame on show. With no presenter there is none to find. */
  void begin() {
    Frame before = requireNonNull(stage.frameProperty().get());
    end();
    asking.start(() -> fetchNewest(before));
  }

  private Cancellable fetchNewest(Frame before) {
    var newest = context.rooms().fetch(context.room(), FrameId.of(before.source(), before.index()));
    return context.ui().whenDone(newest, now -> offerIfChanged(before, now), error -> {});
  }

  private void offerIfChanged(Frame before, Frame now) {
    if (!now.digest().equals(before.digest())) {
      other.set(now);
    }
  }

  private void end() {
    asking.cancel();
    other.set(null);
    showingAfter.set(false);
  }
}
