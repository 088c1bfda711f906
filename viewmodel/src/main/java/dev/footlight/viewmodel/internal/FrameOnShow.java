package dev.footlight.viewmodel.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.scheduler.LatestWins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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

/** The state behind {@code StageViewModel}, with the verbs that other view models need as well. */
public final class FrameOnShow {
  private final RoomContext context;
  private final RoomSteps steps;
  private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper following = new ReadOnlyBooleanWrapper(true);
  private final ReadOnlyIntegerWrapper index = new ReadOnlyIntegerWrapper();
  private final ReadOnlyIntegerWrapper first = new ReadOnlyIntegerWrapper();
  private final ReadOnlyIntegerWrapper last = new ReadOnlyIntegerWrapper();
  private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
  private final RecentPast past = new RecentPast();
  private final LatestWins fetching = new LatestWins();
  private final List<Runnable> steered = new ArrayList<>();
  private final List<Runnable> browsingFailed = new ArrayList<>();
  private @Nullable Frame presented;
  private @Nullable Frame original;
  private boolean isOldVersion;
  private @Nullable BooleanSupplier holder;
  private boolean isFetching;

  public FrameOnShow(RoomContext context, RoomSteps steps) {
    this.context = context;
    this.steps = steps;
    steps.whenChanged(this::layFixesAgain);
    steps.whenDrafted(this::layFixesAgain);
    context.events().whenFrame(this::onFrame);
  }

  /** What a frame is called on screen: its path, since two videos' frames may share a name. */
  public static String title(Frame frame) {
    return frame.path().isEmpty() ? frame.name() : frame.path();
  }

  /** With the room's fixes laid over it. */
  public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
    return frame.getReadOnlyProperty();
  }

  /** The frame on show as its file has it, which is what its digest names. */
  public Optional<Frame> original() {
    return Optional.ofNullable(original);
  }

  /** The review of the dataset on show. A live stream has none. */
  public Optional<SourceSteps> review() {
    return Optional.ofNullable(frame.get()).flatMap(steps::of);
  }

  /** Whether the points are as they were when a pin was made, and not as they are. */
  public boolean isOldVersion() {
    return isOldVersion;
  }

  public ReadOnlyBooleanProperty followingProperty() {
    return following.getReadOnlyProperty();
  }

  public ReadOnlyIntegerProperty indexProperty() {
    return index.getReadOnlyProperty();
  }

  public ReadOnlyIntegerProperty firstProperty() {
    return first.getReadOnlyProperty();
  }

  public ReadOnlyIntegerProperty lastProperty() {
    return last.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty positionProperty() {
    return position.getReadOnlyProperty();
  }

  /** Whether a frame that was browsed to is on its way. */
  public boolean isFetching() {
    return isFetching;
  }

  /** Runs the task whenever this member says what to see: stays, moves, follows or holds. */
  public void whenSteered(Runnable task) {
    steered.add(task);
  }

  /** Runs the task when a frame that was browsed to cannot be had. */
  public void whenNotBrowsed(Runnable task) {
    browsingFailed.add(task);
  }

  public void stepAway() {
    steered.forEach(Runnable::run);
    following.set(false);
  }

  public void follow() {
    if (mayMove()) {
      stopFetching();
      steered.forEach(Runnable::run);
      following.set(true);
      showPresented();
    }
  }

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
      browseStream(shown.source(), Math.max(0, Math.min(past.last(), wanted)));
    }
  }

  /** A viewer is sent only the newest frame, so the server may have those that were skipped. */
  private void browseStream(String source, int wanted) {
    Optional<Frame> here = past.at(wanted);
    if (here.isPresent()) {
      stopFetching();
      show(here.get());
    } else {
      index.set(wanted);
      fetchWanted(source);
    }
  }

  /** Steps away to exactly that frame, which may be of another source, or kept for a pin. */
  public void visit(FrameId id, Runnable then) {
    if (mayMove()) {
      stopFetching();
      stepAway();
      fetching.start(() -> context.then(fetch(id), fetched -> visited(fetched, then)));
    }
  }

  /**
   * Keeps the picture still. Asked to move, it asks {@code letsGo}, which may {@link #release} it.
   */
  public void hold(Frame held, BooleanSupplier letsGo) {
    stopFetching();
    steered.forEach(Runnable::run);
    holder = letsGo;
    if (held.equals(original)) {
      index.set(requireNonNull(frame.get()).index());
    } else {
      show(held);
    }
  }

  public void release() {
    holder = null;
    showPresented();
  }

  public boolean mayMove() {
    return holder == null || holder.getAsBoolean();
  }

  /** Runs the task when another frame comes on show, and not when the same one changes. */
  public void whenAnotherFrame(Runnable task) {
    frame.subscribe(
        (before, now) -> {
          if (before == null || !isShowing(FrameId.of(before))) {
            task.run();
          }
        });
  }

  /** Runs the task when the frame on show is of another source than the one before. */
  public void whenAnotherSource(Runnable task) {
    frame.map(Frame::source).subscribe((before, now) -> task.run());
  }

  public boolean isShowing(FrameId id) {
    Frame shown = frame.get();
    return shown != null && FrameId.of(shown).isSameFrame(id);
  }

  private void onFrame(Frame next) {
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

  /** Shows a frame as its file has it, under the fixes. */
  public void show(Frame next) {
    layFixesOver(next);
    index.set(next.index());
  }

  /** Shows {@code asItWas}, which later fixes leave alone. It was made from {@code kept}. */
  public void showOldVersion(Frame kept, Frame asItWas) {
    original = kept;
    isOldVersion = true;
    frame.set(asItWas);
  }

  private void layFixesOver(Frame next) {
    original = next;
    isOldVersion = false;
    frame.set(steps.over(next));
    updateRange();
  }

  private void layFixesAgain() {
    if (original != null && !isOldVersion) {
      frame.set(steps.over(original));
    }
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
      first.set(recent ? Math.min(past.first(), shown.index()) : live ? shown.index() : 0);
      last.set(recent ? past.last() : live ? shown.index() : shown.count() - 1);
      position.set((shown.index() + 1) + (live ? " · live" : " / " + shown.count()));
    }
  }

  /** One at a time, and then the newest wish, so that scrubbing never builds a queue. */
  private void fetchWanted(String source) {
    if (!isFetching) {
      isFetching = true;
      FrameId asked = FrameId.of(source, index.get());
      fetching.start(
          () ->
              context
                  .ui()
                  .whenDone(fetch(asked), fetched -> browsed(asked, fetched), this::notBrowsed));
    }
  }

  private CompletableFuture<Frame> fetch(FrameId id) {
    return context.rooms().fetch(context.room(), id);
  }

  private void visited(Frame fetched, Runnable then) {
    show(fetched);
    then.run();
  }

  private void browsed(FrameId asked, Frame fetched) {
    isFetching = false;
    layFixesOver(fetched);
    if (index.get() != asked.index()) {
      fetchWanted(asked.source());
    }
  }

  private void notBrowsed(Throwable error) {
    isFetching = false;
    Frame shown = requireNonNull(frame.get());
    if (shown.count() == 0 && past.holds(shown.source())) {
      boolean forward = index.get() > shown.index();
      Frame nearest = past.nearest(index.get(), forward);
      show(forward || nearest.index() < shown.index() ? nearest : shown);
    } else {
      index.set(shown.index());
      browsingFailed.forEach(Runnable::run);
      context.notice().failed(error);
    }
  }

  private void stopFetching() {
    fetching.cancel();
    isFetching = false;
  }
}
