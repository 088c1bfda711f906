package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.PinThread;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.RoomSteps;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A pinned frame beside the same frame as it is now, where its points have been corrected since: by
 * fixes, or in its file.
 */
public final class ComparisonViewModel implements ViewModel {
  /** Both versions as their files had them, and when the pin was made. */
  private record Versions(Frame kept, Frame newest, Instant pinnedAt) {}

  private final RoomContext context;
  private final FrameOnShow stage;
  private final RoomSteps steps;
  private final ReadOnlyObjectWrapper<@Nullable Frame> other = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper showingAfter = new ReadOnlyBooleanWrapper();
  private final LatestWins asking = new LatestWins();
  private @Nullable Versions versions;

  ComparisonViewModel(RoomContext context, FrameOnShow stage, RoomSteps steps) {
    this.context = context;
    this.stage = stage;
    this.steps = steps;
    stage.whenAnotherFrame(this::end);
    stage.frameProperty().addListener((property, before, now) -> update());
    stage.followingProperty().addListener((property, before, now) -> end());
    steps.whenChanged(this::update);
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
    Versions both = versions;
    if (both != null && other.get() != null && stage.mayMove()) {
      show(both, !stage.isOldVersion());
    }
  }

  /**
   * Looks for the pin's other version than the one on show. With no presenter there is no newer
   * file to find, but there may be fixes.
   */
  void begin(PinThread thread) {
    Frame shown = stage.original().orElseThrow();
    Instant at = thread.message().at();
    end();
    if (shown.source().equals(thread.pin().frame().source())) {
      versions = new Versions(shown, shown, at);
      update();
      ask(FrameId.of(shown.source(), shown.index()), newest -> new Versions(shown, newest, at));
    } else {
      ask(thread.pin().frame(), kept -> new Versions(kept, shown, at));
    }
  }

  private void ask(FrameId id, Function<Frame, Versions> pair) {
    var fetched = context.rooms().fetch(context.room(), id);
    asking.start(
        () -> context.ui().whenDone(fetched, frame -> offer(pair.apply(frame)), error -> {}));
  }

  /** Everyone sees a fix at once, so a pin opens as it was only if its file changed otherwise. */
  private void offer(Versions both) {
    versions = both;
    boolean onlyFixed =
        !both.kept().source().equals(both.newest().source())
            || looksTheSame(steps.over(both.kept()), steps.over(both.newest()));
    show(both, !onlyFixed);
  }

  private void show(Versions both, boolean asPinned) {
    if (asPinned) {
      stage.showOldVersion(both.kept(), before(both));
    } else {
      stage.show(both.newest());
    }
    update();
  }

  private void update() {
    Versions both = versions;
    Frame shown = stage.frameProperty().get();
    if (both == null || shown == null) {
      return;
    }
    Frame next = stage.isOldVersion() ? steps.over(both.newest()) : before(both);
    boolean differs = stage.isOldVersion() || !looksTheSame(shown, next);
    other.set(differs ? next : null);
    showingAfter.set(differs && !stage.isOldVersion());
  }

  /** What the pin's author saw, at the place that the frame has in the dataset now. */
  private Frame before(Versions both) {
    Frame newest = both.newest();
    Frame seen =
        steps
            .of(both.kept())
            .map(review -> review.asOf(both.pinnedAt(), both.kept()))
            .orElse(both.kept());
    return seen.toBuilder()
        .source(newest.source())
        .index(newest.index())
        .count(newest.count())
        .build();
  }

  private static boolean looksTheSame(Frame one, Frame another) {
    return one.shapes().equals(another.shapes()) && Arrays.equals(one.image(), another.image());
  }

  private void end() {
    asking.cancel();
    versions = null;
    other.set(null);
    showingAfter.set(false);
  }
}
