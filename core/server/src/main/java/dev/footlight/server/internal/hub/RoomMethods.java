package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.RoomSummary;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.Call;
import dev.footlight.server.internal.hub.HubMethods.RoomCall;
import dev.footlight.server.internal.rooms.Services;
import java.util.List;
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
    long after = call.args().options().whole("after", call.room().last());
    // In a cluster, the caller may come from a node that was ahead of this one.
    CompletableFuture<Boolean> caughtUp =
        after > call.room().last() ? services.log.catchUp() : completedFuture(true);
    return caughtUp.thenApply(current -> subscribeAfter(call, after, current));
  }

  private Object subscribeAfter(RoomCall call, long after, boolean current) {
    call.caller().subscribe(call.seat(), after, call.args().options().text("frames"));
    return Fields.object(
        "room",
        call.seat().name(),
        "epoch",
        services.epoch,
        "last",
        current ? call.room().last() : after,
        "members",
        call.room().members());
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
