package dev.footlight.server.internal.hub;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.Call;
import dev.footlight.server.internal.hub.HubMethods.RoomCall;
import dev.footlight.server.internal.rooms.FrameFinder;
import dev.footlight.server.internal.rooms.OtherNodes;
import dev.footlight.server.internal.rooms.PresenterRequests;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.StageControl;

/** The hub's methods for showing frames and for finding them. */
final class StageMethods {
  private final StageControl stage;
  private final FrameFinder frames;
  private final PresenterRequests presenter;
  private final OtherNodes others;

  StageMethods(Services services) {
    stage = services.stage;
    frames = services.frames;
    presenter = services.presenter;
    others = services.others;
  }

  void addTo(HubMethods hub) {
    hub.inRoom("Show(room, frame)", Order.ALONE, this::show);
    hub.inRoom("TakeStage(room, options)", Order.ALONE, this::takeStage);
    hub.inRoom("LeaveStage(room)", Order.ALONE, this::leaveStage);
    hub.inRoom("Fetch(room, source, index, options)", Order.ASIDE, this::fetch);
    hub.inRoom("Thumbnail(room, source, index, options)", Order.ASIDE, this::thumbnail);
    hub.inRoom("FindFrame(room, source, name)", Order.ASIDE, this::findFrame);
    hub.inRoom("Share(room, options)", Order.ALONE, this::share);
    hub.add("Answer(request, answer)", Order.AT_ONCE, this::answer);
  }

  private Object show(RoomCall call) {
    return stage
        .show(
            call.seat(),
            feederOf(call),
            FrameValues.read(call.args().object("frame")),
            call.claim())
        .thenApply(frame -> Fields.object("source", frame.source(), "index", frame.index()));
  }

  private Object takeStage(RoomCall call) {
    return stage
        .take(call.seat(), feederOf(call), call.args().options().flag("ifFree"))
        .thenApply(known -> HubMethods.NOTHING);
  }

  private Object leaveStage(RoomCall call) {
    stage.leave(call.room(), feederOf(call));
    return HubMethods.NOTHING;
  }

  private Object fetch(RoomCall call) {
    boolean byUrl = call.args().options().text("frames").equals("url");
    return frames
        .fetch(call.room(), call.args().frameId(), call.claim())
        .thenApply(
            frame -> write(call, byUrl ? HubEncoding.byUrl(call.seat().name(), frame) : frame));
  }

  private Object thumbnail(RoomCall call) {
    FrameId id = call.args().frameId();
    int size = Math.max(1, call.args().options().index("size", 160));
    return frames
        .thumbnail(call.room(), id, size, call.claim())
        .thenApply(frame -> write(call, frame));
  }

  private Object findFrame(RoomCall call) {
    return presenter
        .indexOf(call.room(), call.args().text("source"), call.args().text("name"))
        .thenApply(index -> Fields.object("index", index));
  }

  private Object share(RoomCall call) {
    Fields options = call.args().options();
    feederOf(call).share(call.room(), options.text("source", 256), options.flag("suspects"));
    if (options.flag("resume")) {
      stage.standBy(call.seat(), feederOf(call));
    }
    return others.tell(call.room()).thenApply(known -> HubMethods.NOTHING);
  }

  private Object answer(Call call) {
    call.caller().answer(call.args().whole("request"), call.args().object("answer"));
    return HubMethods.NOTHING;
  }

  private static HubFeeder feederOf(RoomCall call) {
    return call.caller().feederFor(call.seat());
  }

  private static Object write(RoomCall call, Frame frame) {
    return FrameValues.write(frame.toBuilder().room(call.seat().name()).build());
  }
}
