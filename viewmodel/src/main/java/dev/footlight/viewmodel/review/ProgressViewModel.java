package dev.footlight.viewmodel.review;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Hand;
import dev.footlight.viewmodel.internal.Mover;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.SourceSteps;
import dev.footlight.viewmodel.internal.Words;
import dev.footlight.viewmodel.internal.Workbench;
import java.util.BitSet;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** How far the review of the dataset on show has come, and checking its frames off. */
public final class ProgressViewModel implements ViewModel {
  private final FrameOnShow stage;
  private final Hand hand;
  private final Mover mover;
  private final Notices notice;
  private final ReadOnlyObjectWrapper<BitSet> checkedFrames =
      new ReadOnlyObjectWrapper<>(new BitSet());
  private final ReadOnlyObjectWrapper<BitSet> fixedFrames =
      new ReadOnlyObjectWrapper<>(new BitSet());
  private final ReadOnlyBooleanWrapper checked = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper summary = new ReadOnlyStringWrapper("");

  /** A room makes its own. */
  public ProgressViewModel(Workbench bench) {
    stage = bench.stage();
    hand = bench.hand();
    mover = bench.mover();
    notice = bench.context().notice();
    stage.whenAnotherSource(this::update);
    stage.whenAnotherFrame(this::updateChecked);
    bench.steps().whenChanged(this::update);
  }

  /** As in "1,240 of 2,000 checked". Empty in a live stream. */
  public ReadOnlyStringProperty summaryProperty() {
    return summary.getReadOnlyProperty();
  }

  /** Whether the frame on show is checked. */
  public ReadOnlyBooleanProperty checkedProperty() {
    return checked.getReadOnlyProperty();
  }

  /** The indices of the checked frames. Not to be changed. */
  public ReadOnlyObjectProperty<BitSet> checkedFramesProperty() {
    return checkedFrames.getReadOnlyProperty();
  }

  /** The indices of the frames that have a fix which was not undone. Not to be changed. */
  public ReadOnlyObjectProperty<BitSet> fixedFramesProperty() {
    return fixedFrames.getReadOnlyProperty();
  }

  /** Marks the frame on show, and goes to the next unchecked one: after the last, the first. */
  public void checkAndGoOn() {
    Frame frame = stage.frameProperty().get();
    if (frame == null || frame.count() == 0 || !stage.mayMove()) {
      return;
    }
    hand.letGo();
    mark(true);
    int after = checkedFrames.get().nextClearBit(frame.index());
    int next = after < frame.count() ? after : checkedFrames.get().nextClearBit(0);
    if (next < frame.count()) {
      mover.goTo(next);
    } else {
      notice.tell("Every frame is checked.");
    }
  }

  public void uncheck() {
    mark(false);
  }

  private void mark(boolean wanted) {
    Frame frame = stage.frameProperty().get();
    if (frame != null && checked.get() != wanted) {
      stage.review().ifPresent(review -> review.mark(frame.index(), wanted));
    }
  }

  private void update() {
    int count =
        stage.review().isPresent() ? requireNonNull(stage.frameProperty().get()).count() : 0;
    checkedFrames.set(stage.review().map(SourceSteps::checked).orElseGet(BitSet::new));
    fixedFrames.set(stage.review().map(SourceSteps::fixed).orElseGet(BitSet::new));
    String done = Words.number(checkedFrames.get().cardinality());
    summary.set(count == 0 ? "" : done + " of " + Words.number(count) + " checked");
    updateChecked();
  }

  private void updateChecked() {
    Frame frame = stage.frameProperty().get();
    checked.set(frame != null && frame.count() > 0 && checkedFrames.get().get(frame.index()));
  }
}
