package dev.footlight.viewmodel.suspects;

import dev.footlight.model.Frame;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.model.internal.PointHistory;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.Moves;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a suspect says of its frame. It comes from another program, so it may not fit. */
record Suggestion(Suspect suspect, Frame frame) {
  /** The moves that accepting makes. None if there is no fix, or the frame has no such points. */
  List<Move> moves() {
    boolean fits =
        suspect.points().stream()
            .allMatch(fault -> FramePoint.exists(frame, suspect.shape(), fault.point()));
    return fits && suspect.hasFix()
        ? suspect.points().stream()
            .map(this::move)
            .filter(move -> !Moves.changesNothing(move))
            .toList()
        : List.of();
  }

  /** Where the point at fault is, if there is only one. */
  Optional<Point> spot() {
    return suspect.points().size() != 1
        ? Optional.empty()
        : FramePoint.allOf(frame).filter(this::isTheFirstFault).map(FramePoint::at).findFirst();
  }

  private boolean isTheFirstFault(FramePoint one) {
    return one.shape() == suspect.shape() && one.point() == suspect.points().get(0).point();
  }

  /** The shape's points, and the places where some belong. */
  List<Point> places() {
    Stream<Point> are =
        FramePoint.allOf(frame).filter(one -> one.shape() == suspect.shape()).map(FramePoint::at);
    Stream<Point> belong = suspect.points().stream().flatMap(fault -> fault.shouldBe().stream());
    return Stream.concat(are, belong).toList();
  }

  /** A point that takes another's place is hidden if that one was, since the place is. */
  private Move move(Suspect.Fault fault) {
    Shape shape = frame.shapes().get(suspect.shape());
    return suspect.points().stream()
        .map(Suspect.Fault::point)
        .filter(other -> PointHistory.isNear(shape.point(other), fault.shouldBe()))
        .findFirst()
        .map(
            other -> Moves.toPlaceOf(frame, suspect.shape(), fault.point(), suspect.shape(), other))
        .orElseGet(
            () ->
                Moves.to(
                    frame,
                    suspect.shape(),
                    fault.point(),
                    fault.shouldBe().map(FramePoint::rounded)));
  }
}
