package dev.footlight.server.internal.hub;

import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.PinThread;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.RoomCall;
import dev.footlight.server.internal.rooms.Chat;
import java.util.List;

/** The hub's methods for messages, pins and pictures. */
final class ChatMethods {
  private final Chat chat;

  ChatMethods(Chat chat) {
    this.chat = chat;
  }

  void addTo(HubMethods hub) {
    hub.inRoom("Publish(room, text, options)", Order.WRITE, this::publish);
    hub.inRoom("Resolve(room, seq)", Order.WRITE, call -> act(call, Message.Kind.RESOLVE));
    hub.inRoom("Reopen(room, seq)", Order.WRITE, call -> act(call, Message.Kind.REOPEN));
    hub.inRoom("Delete(room, seq)", Order.WRITE, call -> act(call, Message.Kind.DELETE));
    hub.inRoom("History(room, options)", Order.ALONE, this::history);
    hub.inRoom("Search(room, query, options)", Order.ALONE, this::search);
    hub.inRoom("Pins(room, options)", Order.ALONE, this::pins);
    hub.inRoom("AddPicture(room, image)", Order.ALONE, this::addPicture);
    hub.inRoom("GetPicture(room, id, options)", Order.ASIDE, this::getPicture);
  }

  private Object publish(RoomCall call) {
    Draft draft = MessageValues.readDraft(call.args().text("text"), call.args().options());
    return chat.publish(call.seat(), draft, call.claim())
        .thenApply(message -> MessageValues.write(call.seat().name(), message));
  }

  private Object act(RoomCall call, Message.Kind kind) {
    return chat.act(call.seat(), kind, call.args().whole("seq"))
        .thenApply(message -> MessageValues.write(call.seat().name(), message));
  }

  private Object history(RoomCall call) {
    return chat.history(call.room(), call.args().range())
        .thenApply(page -> MessageValues.write(call.seat().name(), page));
  }

  private Object search(RoomCall call) {
    Arguments args = call.args();
    return chat.search(call.room(), args.text("query"), args.options().flag("prefix"), args.range())
        .thenApply(page -> MessageValues.write(call.seat().name(), page));
  }

  private Object pins(RoomCall call) {
    int limit = call.args().range().limit();
    return chat.pins(call.room(), call.args().options().whole("after", 0), limit + 1)
        .thenApply(pins -> writePins(call.seat().name(), pins, limit));
  }

  private Object addPicture(RoomCall call) {
    byte[] image = Fields.bytes(call.args().get("image"), "image");
    return chat.addPicture(call.seat(), image, call.claim()).thenApply(MessageValues::write);
  }

  private Object getPicture(RoomCall call) {
    return chat.picture(
            call.room(),
            call.args().text("id"),
            call.args().options().index("size", 0),
            call.claim())
        .thenApply(image -> Fields.object("imageType", image.type(), "image", image.bytes()));
  }

  private static Object writePins(String room, List<PinThread> pins, int limit) {
    List<?> page = pins.stream().limit(limit).map(pin -> MessageValues.write(room, pin)).toList();
    return Fields.object("pins", page, "more", pins.size() > limit);
  }
}
