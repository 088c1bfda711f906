package dev.footlight.testing;

import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.RoomListener;
import dev.footlight.model.StageState;
import dev.footlight.model.Step;
import dev.footlight.scheduler.UiScope;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One listener in a fake room, and what it has been told. */
final class FakeSubscription {
  private final FakeRoomService service;
  private final FakeRoom room;
  private final String name;
  private final Interest interest;
  private final UiScope scope;
  private final RoomListener listener;
  private final Consumer<Frame> frames;
  private long cursor;
  private int stepCursor;
  private int toldPinMoves;
  private List<String> toldMembers = List.of();
  private @Nullable StageState toldStage;
  private @Nullable Frame toldFrame;

  FakeSubscription(
      FakeRoomService service,
      FakeRoom room,
      String name,
      Interest interest,
      UiScope scope,
      RoomListener listener) {
    this.service = service;
    this.room = room;
    this.name = name;
    this.interest = interest;
    this.scope = scope;
    this.listener = listener;
    this.frames = scope.latest(listener::onFrame);
    this.cursor = interest.after().orElse(room.last());
    this.stepCursor = room.review.last();
    this.toldPinMoves = room.timesPinsMoved;
  }

  String member() {
    return service.member();
  }

  boolean belongsTo(FakeRoomService member) {
    return service.equals(member);
  }

  boolean isOnline() {
    return service.isOnline();
  }

  void start() {
    long last = room.last();
    toldMembers = List.of();
    toldStage = null;
    deliver(target -> target.onSubscribed(last));
    catchUp();
  }

  private void catchUpWithSteps() {
    List<Step> missed = room.review.after(stepCursor, name);
    stepCursor = room.review.last();
    if (!missed.isEmpty()) {
      deliver(target -> target.onSteps(missed));
    }
    if (toldPinMoves != room.timesPinsMoved) {
      toldPinMoves = room.timesPinsMoved;
      deliver(RoomListener::onPinsMoved);
    }
  }

  void catchUp() {
    if (isOnline() && interest.wantsSteps()) {
      catchUpWithSteps();
    }
    if (isOnline() && cursor < room.last()) {
      List<Message> missed = FakeRoom.seenAs(name, room.after(cursor));
      cursor = room.last();
      deliver(target -> target.onMessages(missed));
    }
  }

  void tell(List<String> members, FakeStage stage) {
    if (!isOnline()) {
      return;
    }
    if (!members.equals(toldMembers)) {
      toldMembers = members;
      deliver(target -> target.onPresence(members));
    }
    StageState state = stage.state();
    if (!state.equals(toldStage)) {
      toldStage = state;
      deliver(target -> target.onStage(state));
    }
    stage
        .current()
        .filter(frame -> interest.frames() != Interest.Frames.NONE && !frame.equals(toldFrame))
        .ifPresent(
            frame -> {
              toldFrame = frame;
              frames.accept(frame.toBuilder().room(name).build());
            });
  }

  void deliver(Consumer<RoomListener> event) {
    if (isOnline()) {
      scope.post(() -> event.accept(listener));
    }
  }
}
