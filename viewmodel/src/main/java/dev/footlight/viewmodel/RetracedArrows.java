package dev.footlight.viewmodel;

import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Move;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.model.internal.PointHistory;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Reopens a pin when its accepted arrow is undone, and resolves it when that is redone. */
record RetracedArrows(
    RoomContext context,
    FrameOnShow stage,
    ObservableValue<Map<FrameId, List<PinThread>>> byFrame) {
  void reopen(Fix undo) {
    pinsOn(undo)
        .filter(PinThread::isResolved)
        .filter(thread -> meetsArrow(undo, Move::from, thread.pin()))
        .forEach(thread -> report(context.rooms().reopen(context.room(), thread.message().seq())));
  }

  void resolve(Fix redo) {
    pinsOn(redo)
        .filter(thread -> !thread.isResolved() && meetsArrow(redo, Move::to, thread.pin()))
        .forEach(thread -> report(context.rooms().resolve(context.room(), thread.message().seq())));
  }

  private Stream<PinThread> pinsOn(Fix fix) {
    String source = stage.frameProperty().map(Frame::source).orElse("").getValue();
    return byFrame.getValue().getOrDefault(FrameId.of(source, fix.index()), List.of()).stream();
  }

  /** Whether the fix moves the pin's point, with that end of the move at the arrow's tip. */
  private static boolean meetsArrow(Fix fix, Function<Move, Optional<Point>> end, Pin pin) {
    return pin.shouldBe().isPresent()
        && fix.moves().stream()
            .filter(move -> pin.shape().equals(OptionalInt.of(move.shape())))
            .filter(move -> pin.point().equals(OptionalInt.of(move.point())))
            .filter(move -> !move.from().equals(move.to()))
            .anyMatch(move -> PointHistory.isNear(end.apply(move), pin.shouldBe()));
  }

  private void report(CompletableFuture<Message> call) {
    context.ui().whenDone(call, done -> {}, context.notice()::failed);
  }
}
