package dev.footlight.server.internal.hub;

import dev.footlight.model.Step;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.protocol.internal.SuspectValues;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.RoomCall;
import dev.footlight.server.internal.rooms.PresenterRequests;
import dev.footlight.server.internal.rooms.Reviews;
import dev.footlight.server.internal.rooms.Services;

/** The hub's methods for suspects and steps. */
final class ReviewMethods {
  private final Reviews reviews;
  private final PresenterRequests presenter;

  ReviewMethods(Services services) {
    reviews = services.reviews;
    presenter = services.presenter;
  }

  void addTo(HubMethods hub) {
    hub.inRoom("Suspects(room, source, options)", Order.ASIDE, this::suspects);
    hub.inRoom("Fix(room, source, index, moves, options)", Order.WRITE, this::fix);
    hub.inRoom("Mark(room, source, indices, options)", Order.WRITE, this::mark);
    hub.inRoom("Dismiss(room, source, index, shape, options)", Order.WRITE, this::dismiss);
    hub.inRoom("Steps(room, source, options)", Order.ALONE, this::steps);
    hub.inRoom("Carry(room, from, to, indices)", Order.ASIDE, this::carry);
  }

  private Object suspects(RoomCall call) {
    Arguments args = call.args();
    return presenter
        .suspects(call.room(), args.text("source"), args.options().index("after", 0), args.limit())
        .thenApply(SuspectValues::write);
  }

  private Object fix(RoomCall call) {
    Arguments args = call.args();
    return add(
        call,
        Step.fix(
            args.text("source"), args.index("index"), StepValues.readMoves(args.get("moves"))));
  }

  private Object mark(RoomCall call) {
    Arguments args = call.args();
    boolean checked = !args.options().has("checked") || args.options().flag("checked");
    return add(
        call, Step.mark(args.text("source"), StepValues.readIndices(args.get("indices")), checked));
  }

  private Object dismiss(RoomCall call) {
    Arguments args = call.args();
    return add(call, Step.dismiss(args.text("source"), args.index("index"), args.index("shape")));
  }

  private Object add(RoomCall call, Step step) {
    Fields options = call.args().options();
    String id = options.text("id");
    return reviews
        .add(call.seat(), id.isEmpty() ? step : step.withId(id), options.text("follows", 128))
        .thenApply(stored -> StepValues.write(call.seat().name(), stored));
  }

  private Object steps(RoomCall call) {
    Arguments args = call.args();
    return reviews
        .steps(call.room(), args.text("source"), args.options().whole("after", 0), args.limit())
        .thenApply(page -> StepValues.write(call.seat().name(), page));
  }

  private Object carry(RoomCall call) {
    Arguments args = call.args();
    return reviews
        .carry(
            call.seat(),
            StepValues.readCarry(args.text("from"), args.text("to"), args.get("indices")))
        .thenApply(carried -> Fields.object("steps", carried.steps(), "pins", carried.pins()));
  }
}
