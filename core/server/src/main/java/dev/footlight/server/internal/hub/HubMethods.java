package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Frame;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.rooms.Chat;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.rooms.Members;
import dev.footlight.server.internal.rooms.Seat;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Stages;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Every method of the hub: its name, its arguments, its place in the order, and what it does. */
final class HubMethods {
  /** Returns the result, or a future of it. */
  private interface Body {
    Object call(Caller caller, Arguments arguments);
  }

  private interface RoomBody {
    Object call(Caller caller, Seat seat, Arguments arguments);
  }

  private record Method(String name, List<String> parameters, Order order, Body body) {}

  private static final Map<String, Object> NOTHING = Map.of();

  private final Map<String, Method> methods = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Services services;

  HubMethods(Services services) {
    this.services = services;
    addRooms();
    addChat(services.chat);
    addStage(services.stages);
    addHosting(services.members);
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

  CompletableFuture<?> call(Caller caller, HubMessage.Invocation call) {
    try {
      Method method = methods.get(call.target());
      if (method == null) {
        throw RoomException.refused("This hub has no method '" + call.target() + "'.");
      }
      Object result =
          method
              .body()
              .call(caller, new Arguments(method.name(), method.parameters(), call.arguments()));
      return result instanceof CompletableFuture<?> later ? later : completedFuture(result);
    } catch (RuntimeException e) {
      return failedFuture(e);
    }
  }

  private void addRooms() {
    inRoom(
        "Subscribe(room, options)",
        Order.ALONE,
        (caller, seat, args) -> {
          long after = args.options().whole("after", seat.room().last());
          // In a cluster, the caller may come from a node that was ahead of this one.
          return (after > seat.room().last() ? services.log.catchUp() : completedFuture(true))
              .thenApply(
                  current -> {
                    caller.subscribe(seat, after, args.options().text("frames"));
                    return Fields.object(
                        "room",
                        seat.name(),
                        "epoch",
                        services.epoch,
                        "last",
                        current ? seat.room().last() : after,
                        "members",
                        seat.room().members());
                  });
        });
    inRoom(
        "Unsubscribe(room)",
        Order.ALONE,
        (caller, seat, args) -> done(() -> caller.unsubscribe(seat.room())));
    inRoom(
        "Typing(room)",
        Order.WRITE,
        (caller, seat, args) -> done(() -> seat.room().typing(seat.member())));
    add(
        "Rooms(options)",
        Order.ALONE,
        (caller, args) -> {
          caller.watchRooms(args.options().flag("watch"));
          return Fields.object(
              "rooms", services.rooms.seenBy(caller.member).stream().map(Caller::write).toList());
        });
  }

  private void addChat(Chat chat) {
    inRoom(
        "Publish(room, text, options)",
        Order.WRITE,
        (caller, seat, args) ->
            chat.publish(seat, MessageValues.readDraft(args.text("text"), args.options()))
                .thenApply(message -> MessageValues.write(seat.name(), message)));
    Map.of(
            "Resolve",
            Message.Kind.RESOLVE,
            "Reopen",
            Message.Kind.REOPEN,
            "Delete",
            Message.Kind.DELETE)
        .forEach(
            (name, kind) ->
                inRoom(
                    name + "(room, seq)",
                    Order.WRITE,
                    (caller, seat, args) ->
                        chat.act(seat, kind, args.whole("seq"))
                            .thenApply(message -> MessageValues.write(seat.name(), message))));
    inRoom(
        "History(room, options)",
        Order.ALONE,
        (caller, seat, args) ->
            chat.history(seat.room(), args.range())
                .thenApply(page -> MessageValues.write(seat.name(), page)));
    inRoom(
        "Search(room, query, options)",
        Order.ALONE,
        (caller, seat, args) ->
            chat.search(
                    seat.room(), args.text("query"), args.options().flag("prefix"), args.range())
                .thenApply(page -> MessageValues.write(seat.name(), page)));
    inRoom(
        "Pins(room, options)",
        Order.ALONE,
        (caller, seat, args) -> {
          int limit = args.range().limit();
          return chat.pins(seat.room(), args.options().whole("after", 0), limit + 1)
              .thenApply(
                  pins ->
                      Fields.object(
                          "pins",
                          pins.stream()
                              .limit(limit)
                              .map(pin -> MessageValues.write(seat.name(), pin))
                              .toList(),
                          "more",
                          pins.size() > limit));
        });
    inRoom(
        "AddPicture(room, image)",
        Order.ALONE,
        (caller, seat, args) ->
            chat.addPicture(seat, Fields.bytes(args.get("image"), "image"))
                .thenApply(MessageValues::write));
    inRoom(
        "GetPicture(room, id, options)",
        Order.ASIDE,
        (caller, seat, args) ->
            chat.picture(seat.room(), args.text("id"), args.options().index("size", 0))
                .thenApply(
                    image -> Fields.object("imageType", image.type(), "image", image.bytes())));
  }

  private void addStage(Stages stages) {
    inRoom(
        "Show(room, frame)",
        Order.ALONE,
        (caller, seat, args) ->
            stages
                .show(seat, caller.feederFor(seat), FrameValues.read(args.object("frame")))
                .thenApply(
                    frame -> Fields.object("source", frame.source(), "index", frame.index())));
    inRoom(
        "TakeStage(room, options)",
        Order.ALONE,
        (caller, seat, args) ->
            stages
                .take(seat, caller.feederFor(seat), args.options().flag("ifFree"))
                .thenApply(known -> NOTHING));
    inRoom(
        "LeaveStage(room)",
        Order.ALONE,
        (caller, seat, args) -> {
          stages.leave(seat.room(), caller.feederFor(seat));
          return NOTHING;
        });
    inRoom(
        "Fetch(room, source, index, options)",
        Order.ASIDE,
        (caller, seat, args) ->
            stages.fetch(seat.room(), args.frameId()).thenApply(frame -> write(seat, frame)));
    inRoom(
        "Thumbnail(room, source, index, options)",
        Order.ASIDE,
        (caller, seat, args) ->
            stages
                .thumbnail(
                    seat.room(), args.frameId(), Math.max(1, args.options().index("size", 160)))
                .thenApply(frame -> write(seat, frame)));
    inRoom(
        "FindFrame(room, source, name)",
        Order.ASIDE,
        (caller, seat, args) ->
            stages
                .find(seat.room(), args.text("source"), args.text("name"))
                .thenApply(index -> Fields.object("index", index)));
    inRoom(
        "Share(room, options)",
        Order.ALONE,
        (caller, seat, args) -> {
          caller.feederFor(seat).share(seat.room(), args.options().text("source", 256));
          return services.others.tell(seat.room()).thenApply(known -> NOTHING);
        });
    add(
        "Answer(request, answer)",
        Order.AT_ONCE,
        (caller, args) -> done(() -> caller.answer(args.whole("request"), args.object("answer"))));
  }

  private void addHosting(Members members) {
    add("Me()", Order.ALONE, (caller, args) -> write(caller.member, true));
    add(
        "ClaimHost(key)",
        Order.ALONE,
        (caller, args) ->
            members
                .claimHost(caller.member, args.text("key"))
                .thenApply(done -> write(caller.member, true)));
    forHost(
        "Members()",
        (caller, args) -> {
          Set<String> elsewhere = services.rooms.presentElsewhere();
          return Fields.object(
              "members",
              members.all().stream()
                  .map(
                      member ->
                          write(member, member.isOnline() || elsewhere.contains(member.name())))
                  .toList());
        });
    forHost(
        "Invite(options)",
        (caller, args) ->
            (args.options().flag("renew")
                    ? members.replaceInvite()
                    : completedFuture(members.invite()))
                .thenApply(invite -> Fields.object("invite", invite)));
    forHost(
        "Revoke(name)",
        (caller, args) ->
            members
                .revoke(caller.member, args.text("name"))
                .thenApply(invite -> Fields.object("invite", invite)));
    forHost(
        "NewToken(name)",
        (caller, args) ->
            members
                .replaceToken(caller.member, args.text("name"))
                .thenApply(
                    joined -> Fields.object("name", joined.name(), "token", joined.token())));
  }

  private void add(String signature, Order order, Body body) {
    List<String> words = List.of(signature.split("[(), ]+"));
    methods.put(
        words.get(0), new Method(words.get(0), words.subList(1, words.size()), order, body));
  }

  private void inRoom(String signature, Order order, RoomBody body) {
    add(
        signature,
        order,
        (caller, args) ->
            body.call(caller, services.rooms.seat(caller.member, args.text("room")), args));
  }

  private void forHost(String signature, Body body) {
    add(
        signature,
        Order.ALONE,
        (caller, args) -> {
          if (!caller.member.isHost()) {
            throw RoomException.refused("Only the host can do that.");
          }
          return body.call(caller, args);
        });
  }

  private static Object done(Runnable effect) {
    effect.run();
    return NOTHING;
  }

  private static Object write(Seat seat, Frame frame) {
    return FrameValues.write(frame.toBuilder().room(seat.name()).build());
  }

  private static Object write(Member member, boolean online) {
    return Fields.object(
        "name",
        member.name(),
        "host",
        member.isHost(),
        "revoked",
        member.isRevoked(),
        "online",
        online);
  }
}
