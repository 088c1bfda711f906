package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Rooms;
import dev.footlight.server.internal.rooms.Seat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * The table of what can be called. Each feature adds its own methods, with their names, arguments
 * and place in the order. A method returns its result, or a future of it.
 */
final class HubMethods {
  /** The claim has the call's memory, until its completion is written. */
  record Call(Caller caller, Arguments args, Claim claim) {}

  /** A call whose {@code room} the caller may enter. */
  record RoomCall(Caller caller, Seat seat, Arguments args, Claim claim) {
    Room room() {
      return seat.room();
    }
  }

  private record Method(
      String name, List<String> parameters, Order order, Function<Call, Object> body) {}

  /** The result of a method that has none. */
  static final Map<String, Object> NOTHING = Map.of();

  private final Map<String, Method> methods = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Rooms rooms;

  HubMethods(Rooms rooms) {
    this.rooms = rooms;
  }

  /** {@code signature} is as in "Answer(request, answer)". */
  void add(String signature, Order order, Function<Call, Object> body) {
    List<String> words = List.of(signature.split("[(), ]+"));
    methods.put(
        words.get(0), new Method(words.get(0), words.subList(1, words.size()), order, body));
  }

  void inRoom(String signature, Order order, Function<RoomCall, Object> body) {
    add(signature, order, call -> body.apply(seated(call)));
  }

  void forHost(String signature, Function<Call, Object> body) {
    add(signature, Order.ALONE, call -> body.apply(byHost(call)));
  }

  Order orderOf(HubMessage.Invocation call) {
    Method method = methods.get(call.target());
    // A pin may have to wait for its frame.
    boolean pin =
        call.arguments().size() == 3
            && call.arguments().get(2) instanceof Map<?, ?> options
            && options.get("pin") != null;
    return method == null || pin ? Order.ALONE : method.order();
  }

  CompletableFuture<?> call(Caller caller, HubMessage.Invocation call, Claim claim) {
    try {
      Method method = methods.get(call.target());
      if (method == null) {
        throw RoomException.refused("This hub has no method '" + call.target() + "'.");
      }
      Arguments args = new Arguments(method.name(), method.parameters(), call.arguments());
      Object result = method.body().apply(new Call(caller, args, claim));
      return result instanceof CompletableFuture<?> later ? later : completedFuture(result);
    } catch (RuntimeException | OutOfMemoryError e) {
      return failedFuture(e);
    }
  }

  private RoomCall seated(Call call) {
    Seat seat = rooms.seat(call.caller().member, call.args().text("room"));
    return new RoomCall(call.caller(), seat, call.args(), call.claim());
  }

  private static Call byHost(Call call) {
    if (!call.caller().member.isHost()) {
      throw RoomException.refused("Only the host can do that.");
    }
    return call;
  }
}
