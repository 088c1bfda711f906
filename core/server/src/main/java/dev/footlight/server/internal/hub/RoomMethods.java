package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.RoomSummary;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.Call;
import dev.footlight.server.internal.hub.HubMethods.RoomCall;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The hub's methods for following rooms. */
final class RoomMethods {
  private final Services services;

  RoomMethods(Services services) {
    this.services = services;
  }

  void addTo(HubMethods hub) {
    hub.inRoom("Subscribe(room, options)", Order.ALONE, this::subscribe);
    hub.inRoom("Unsubscribe(room)", Order.ALONE, this::unsubscribe);
    hub.inRoom("Typing(room)", Order.WRITE, this::typing);
    hub.add("Rooms(options)", Order.ALONE, this::rooms);
  }

  private Object subscribe(RoomCall call) {
    Room room = call.room();
    Fields options = call.args().options();
    long after = options.whole("after", room.last());
    boolean steps = options.flag("steps");
    // The caller may have read a commit that is not announced yet, or come from another node.
    boolean ahead =
        after > room.last() || (steps && options.whole("stepsAfter", 0) > room.lastStep());
    CompletableFuture<Boolean> caughtUp = ahead ? services.log.catchUp() : completedFuture(true);
    return caughtUp.thenApply(current -> subscribeAfter(call, after, steps, current));
  }

  private Object subscribeAfter(RoomCall call, long after, boolean steps, boolean current) {
    Room room = call.room();
    Fields options = call.args().options();
    long stepsAfter = steps ? options.whole("stepsAfter", room.lastStep()) : 0;
    Subscription subscription = call.caller().subscribe(call.seat(), after, options.text("frames"));
    Map<String, Object> result = Fields.object("room", call.seat().name(), "epoch", services.epoch);
    result.put("last", current ? room.last() : Math.max(after, room.last()));
    result.put("members", room.members());
    if (steps) {
      subscription.addSteps(stepsAfter);
      result.put("lastStep", current ? room.lastStep() : Math.max(stepsAfter, room.lastStep()));
    }
    return result;
  }

  private Object unsubscribe(RoomCall call) {
    call.caller().unsubscribe(call.room());
    return HubMethods.NOTHING;
  }

  private Object typing(RoomCall call) {
    call.room().typing(call.seat().member());
    return HubMethods.NOTHING;
  }

  private Object rooms(Call call) {
    call.caller().watchRooms(call.args().options().flag("watch"));
    List<RoomSummary> seen = services.rooms.seenBy(call.caller().member);
    return Fields.object("rooms", seen.stream().map(Caller::write).toList());
  }
}
