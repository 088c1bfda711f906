package dev.footlight.desktop.internal.view.review;

import dev.footlight.desktop.internal.view.drawing.Colours;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.review.ChangesViewModel;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;

/**
 * Where each fixed point was, and who moved it. A conflict shows the fix that was not laid over.
 */
public final class TraceOverlay implements Overlay {
  /** With more changes, as in a flip, lines would hide the shape. */
  private static final int MOST_LINES = 12;

  private final ChangesViewModel changes;
  private final StageViewModel stage;

  @Inject
  TraceOverlay(ChangesViewModel changes, StageViewModel stage) {
    this.changes = changes;
    this.stage = stage;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    return List.of(changes.onFrameProperty());
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    Frame wanted = stage.frameProperty().get();
    if (wanted == null || !FrameId.of(wanted).isSameFrame(FrameId.of(frame))) {
      return;
    }
    List<ChangesViewModel.Change> all = changes.onFrameProperty().get();
    Set<String> named = new HashSet<>();
    for (ChangesViewModel.Change change : all) {
      Color colour = change.conflict() ? Colours.PINNED : Colours.FIXED;
      trace(pen, change, colour, all.size() <= MOST_LINES || change.conflict());
      // One name for each member and shape is enough to tell.
      if (named.add(change.shape() + " " + change.by()) || change.conflict()) {
        change
            .fixed()
            .or(change::inFile)
            .ifPresent(at -> pen.captionAbove(change.by(), at, colour));
      }
    }
  }

  private static void trace(
      Pen pen, ChangesViewModel.Change change, Color colour, boolean withLine) {
    change.fixed().ifPresent(at -> pen.ring(at, 6, colour));
    if (change.fixed().isEmpty()) {
      change.inFile().ifPresent(was -> pen.cross(was, 5, colour));
    } else if (withLine && change.inFile().isPresent()) {
      pen.ring(change.inFile().get(), 2.5, colour);
      pen.arrow(change.inFile().get(), change.fixed().get(), 5, colour, 1);
    }
  }
}
