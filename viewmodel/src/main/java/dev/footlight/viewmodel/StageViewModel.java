package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.scheduler.LatestWins;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Which frame this member sees: the presenter's, or one of their own choice. */
public final class StageViewModel implements ViewModel {
  private final RoomContext context;
  private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper following = new ReadOnlyBooleanWrapper(true);
  private final ReadOnlyIntegerWrapper index = new ReadOnlyIntegerWrapper();
  private final ReadOnlyIntegerWrapper first = new ReadOnlyIntegerWrapper();
  private final ReadOnlyIntegerWrapper last = new ReadOnlyIntegerWrapper();
  private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
  private final RecentPast past = new RecentPast();
  private final LatestWins fetching = new LatestWins();
  private @Nullable Frame presented;
  private @Nullable BooleanSupplier holder;
  private boolean isFetching;

  StageViewModel(RoomContext context) {
    this.context = context;
  }

  /** Null until something has been shown. */
  public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
    return frame.getReadOnlyProperty();
  }

  /** Whether the presenter's frames are shown as they come. */
  public ReadOnlyBooleanProperty followingProperty() {
    return following.getReadOnlyProperty();
  }

  /** The index of the frame that is shown or on its way. */
  public ReadOnlyIntegerProperty indexProperty() {
    return index.getReadOnlyProperty();
  }

  /** The first index that can be gone to. In a live stream it moves on. */
  public ReadOnlyIntegerProperty firstProperty() {
    return first.getReadOnlyProperty();
  }

  /** The last index that can be gone to. */
  public ReadOnlyIntegerProperty lastProperty() {
    return last.getReadOnlyProperty();
  }

  /** As in "3 / 21". On screen, frames count from 1. */
  public ReadOnlyStringProperty positionProperty() {
    return position.getReadOnlyProperty();
  }

  /** Stays on this frame while the presenter goes on. */
  public void stepAway() {
    following.set(false);
  }

  /** Comes back to the presenter's frame. */
  public void follow() {
    if (mayMove()) {
      stopFetching();
      following.set(true);
      showPresented();
    }
  }

  /** Steps away, to that frame of the same source. */
  public void browse(int wanted) {
    Frame shown = frame.get();
    if (shown == null || !mayMove()) {
      return;
    }
    stepAway();
    if (shown.count() > 0) {
      index.set(Math.max(0, Math.min(shown.count() - 1, wanted)));
      fetchWanted(shown.source());
    } else if (past.holds(shown.source())) {
      show(past.nearest(wanted, wanted > shown.index()));
    }
  }

  /** Steps away to exactly that frame, which may be of another source, or kept for a pin. */
  void visit(FrameId id, Runnable then) {
    if (mayMove()) {
      stopFetching();
      stepAway();
      fetching.start(
          () ->
              context.then(
                  context.rooms().fetch(context.room(), id),
                  fetched -> {
                    show(fetched);
                    then.run();
                  }));
    }
  }

  /**
   * Keeps the picture still. Asked to move, it asks {@code letsGo}, which may {@link #release} it.
   */
  void hold(Frame held, BooleanSupplier letsGo) {
    stopFetching();
    holder = letsGo;
    show(held);
  }

  void release() {
    holder = null;
    showPresented();
  }

  boolean mayMove() {
    return holder == null || holder.getAsBoolean();
  }

  boolean isShowing(FrameId id) {
    Frame shown = frame.get();
    return shown != null && FrameId.of(shown).isSameFrame(id);
  }

  void onFrame(Frame next) {
    presented = next;
    if (next.count() == 0) {
      past.add(next);
    }
    if (frame.get() == null) {
      show(next);
    } else {
      showPresented();
    }
    updateRange();
  }

  void show(Frame next) {
    frame.set(next);
    updateRange();
    index.set(next.index());
  }

  private void showPresented() {
    if (following.get() && holder == null && presented != null) {
      show(presented);
    }
  }

  private void updateRange() {
    Frame shown = frame.get();
    if (shown != null) {
      boolean live = shown.count() == 0;
      boolean recent = live && past.holds(shown.source());
      first.set(recent ? past.first() : live ? shown.index() : 0);
      last.set(recent ? past.last() : live ? shown.index() : shown.count() - 1);
      position.set((shown.index() + 1) + (live ? " · live" : " / " + shown.count()));
    }
  }

  /** One at a time, and then the newest wish, so that scrubbing never builds a queue. */
  private void fetchWanted(String source) {
    if (isFetching) {
      return;
    }
    isFetching = true;
    int asked = index.get();
    fetching.start(
        () ->
            context
                .ui()
                .whenDone(
                    context.rooms().fetch(context.room(), FrameId.of(source, asked)),
                    fetched -> {
                      isFetching = false;
                      frame.set(fetched);
                      updateRange();
                      if (index.get() != asked) {
                        fetchWanted(source);
                      }
                    },
                    error -> {
                      isFetching = false;
                      index.set(requireNonNull(frame.get()).index());
                      context.notice().failed(error);
                    }));
  }

  private void stopFetching() {
    fetching.cancel();
    isFetching = false;
  }
}
