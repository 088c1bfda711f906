package dev.footlight.viewmodel.review;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.Review;
import dev.footlight.viewmodel.internal.Fixer;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.Moves;
import dev.footlight.viewmodel.internal.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What the fixes change in the frame on show, and the conflicts among them. */
public final class ChangesViewModel implements ViewModel {
  /**
   * A point that a fix has changed. An empty place is "not labelled".
   *
   * @param by who moved it last
   * @param conflict whether its file was changed elsewhere, so that the fix is not laid over it
   */
  public record Change(
      int shape,
      int point,
      String name,
      Optional<Point> inFile,
      Optional<Point> fixed,
      String by,
      boolean conflict) {}

  private final FrameOnShow stage;
  private final Fixer fixer;
  private final ReadOnlyObjectWrapper<List<Change>> onFrame =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<@Nullable Change> conflict = new ReadOnlyObjectWrapper<>();

  /** A room makes its own. */
  public ChangesViewModel(Workbench bench) {
    stage = bench.stage();
    fixer = bench.fixer();
    stage.frameProperty().subscribe((before, now) -> update());
    bench.steps().whenChanged(this::update);
  }

  public ReadOnlyObjectProperty<List<Change>> onFrameProperty() {
    return onFrame.getReadOnlyProperty();
  }

  /** The frame's first conflict, or null. */
  public ReadOnlyObjectProperty<@Nullable Change> conflictProperty() {
    return conflict.getReadOnlyProperty();
  }

  /** Ends that conflict with the point where its file has it. */
  public void keepTheFiles() {
    settle(Change::inFile);
  }

  /** Ends that conflict with the point where it was fixed. */
  public void takeTheFix() {
    settle(Change::fixed);
  }

  private void settle(Function<Change, Optional<Point>> place) {
    Change first = conflict.get();
    if (first != null) {
      fixer.fix(
          frame -> List.of(Moves.to(frame, first.shape(), first.point(), place.apply(first))));
    }
  }

  private void update() {
    List<Change> all =
        stage
            .original()
            .filter(frame -> !stage.isOldVersion())
            .map(this::changesIn)
            .orElse(List.of());
    onFrame.set(all);
    conflict.set(all.stream().filter(Change::conflict).findFirst().orElse(null));
  }

  private List<Change> changesIn(Frame frame) {
    return stage.review().stream()
        .flatMap(review -> review.changes(frame).stream())
        .filter(change -> FramePoint.exists(frame, change.shape(), change.point()))
        .map(change -> named(frame, change))
        .toList();
  }

  private static Change named(Frame frame, Review.Change change) {
    String name = FramePoint.name(frame, change.shape(), change.point());
    return new Change(
        change.shape(),
        change.point(),
        name,
        change.inFile(),
        change.target(),
        change.by(),
        change.conflict());
  }
}
