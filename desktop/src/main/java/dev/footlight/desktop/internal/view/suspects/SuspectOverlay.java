package dev.footlight.desktop.internal.view.suspects;

import dev.footlight.desktop.internal.view.drawing.Colours;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import jakarta.inject.Inject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** Marks the points at fault, with a ghost where each belongs. */
public final class SuspectOverlay implements Overlay {
  private static final double RADIUS = 9;

  /** With more points at fault, as in a flip, the marks are small and have no names. */
  private static final int FEW = 4;

  private final SuspectsViewModel suspects;

  @Inject
  SuspectOverlay(SuspectsViewModel suspects) {
    this.suspects = suspects;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    return List.of(suspects.onFrameProperty(), suspects.currentProperty());
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    for (Suspect suspect : suspects.onFrameProperty().get()) {
      if (suspect.index() == frame.index()
          && suspect.shape() >= 0
          && suspect.shape() < frame.shapes().size()) {
        pen.graphics().setGlobalAlpha(suspect.equals(suspects.currentProperty().get()) ? 1 : 0.4);
        paint(pen, suspect, frame.shapes().get(suspect.shape()));
        pen.graphics().setGlobalAlpha(1);
      }
    }
  }

  private static void paint(Pen pen, Suspect suspect, Shape shape) {
    List<Suspect.Fault> faults =
        suspect.points().stream()
            .filter(fault -> fault.point() >= 0 && fault.point() < shape.size())
            .toList();
    boolean few = faults.size() <= FEW;
    if (!suspect.hasFix()) {
      frameAround(pen, shape);
    }
    for (int i = 0; i < faults.size(); i++) {
      mark(pen, shape, faults.get(i), few ? RADIUS : RADIUS * 2 / 3, i < FEW);
    }
    faults.stream()
        .limit(few ? FEW : 2)
        .forEach(fault -> name(pen, shape, fault, faults.size() == 1));
  }

  /** The ghost is the smaller ring, so both show where one point belongs at another's place. */
  private static void mark(
      Pen pen, Shape shape, Suspect.Fault fault, double radius, boolean withArrow) {
    Optional<Point> at = shape.point(fault.point());
    at.ifPresent(place -> pen.ring(place, radius + 1.5, Colours.SUSPECT));
    fault.shouldBe().ifPresent(place -> pen.ring(place, radius - 2, Colours.SUGGESTED));
    if (withArrow && at.isPresent() && fault.shouldBe().isPresent()) {
      pen.arrow(at.get(), fault.shouldBe().get(), radius + 2, Colours.SUGGESTED, 1.5);
    }
  }

  private static void name(Pen pen, Shape shape, Suspect.Fault fault, boolean alone) {
    String name =
        shape.name(fault.point()).isEmpty()
            ? Integer.toString(fault.point())
            : shape.name(fault.point());
    Point place = shape.point(fault.point()).or(fault::shouldBe).orElse(null);
    if (place != null && alone && isAtLowerRight(fault.shouldBe().orElse(place), place)) {
      pen.captionAbove(name, place, Colours.SUSPECT);
    } else if (place != null) {
      pen.caption(name, place, Colours.SUSPECT);
    }
  }

  private static boolean isAtLowerRight(Point ghost, Point place) {
    return ghost.x() > place.x() && ghost.y() > place.y();
  }

  private static void frameAround(Pen pen, Shape shape) {
    int[] labelled = IntStream.range(0, shape.size()).filter(shape::isLabelled).toArray();
    DoubleSummaryStatistics xs =
        IntStream.of(labelled).mapToDouble(i -> pen.x(shape.x(i))).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.of(labelled).mapToDouble(i -> pen.y(shape.y(i))).summaryStatistics();
    double margin = 2 * RADIUS;
    if (labelled.length > 0) {
      pen.graphics().beginPath();
      pen.graphics()
          .rect(
              xs.getMin() - margin,
              ys.getMin() - margin,
              xs.getMax() - xs.getMin() + 2 * margin,
              ys.getMax() - ys.getMin() + 2 * margin);
      pen.strokeRimmed(Colours.SUSPECT, 1.5);
    }
  }
}
