package dev.footlight.server.internal.hub;

import dev.footlight.model.Frame;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.server.internal.rooms.Encoding;
import dev.footlight.server.internal.rooms.Event;
import java.io.ByteArrayOutputStream;

/** Events as hub invocations. */
record HubEncoding(HubFormat format, boolean imagesByUrl) implements Encoding {
  @Override
  public byte[] encode(Event event, String room) {
    if (event instanceof Event.Messages batch) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      batch
          .messages()
          .forEach(message -> all.writeBytes(event("message", MessageValues.write(room, message))));
      return all.toByteArray();
    }
    if (event instanceof Event.Steps batch) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      batch.steps().forEach(step -> all.writeBytes(event("step", StepValues.write(room, step))));
      return all.toByteArray();
    }
    if (event instanceof Event.PinsMoved) {
      return event("pins", Fields.object("room", room));
    }
    if (event instanceof Event.Shown shown) {
      Frame frame = imagesByUrl ? byUrl(room, shown.frame()) : shown.frame();
      return event("frame", FrameValues.write(frame.toBuilder().room(room).build()));
    }
    if (event instanceof Event.Presence presence) {
      return event("presence", Fields.object("room", room, "members", presence.members()));
    }
    if (event instanceof Event.StageSet set) {
      return event("stage", FrameValues.write(room, set.stage()));
    }
    return event("typing", Fields.object("room", room, "member", ((Event.Typing) event).member()));
  }

  /** The frame, with its image's address in place of the image. */
  static Frame byUrl(String room, Frame frame) {
    return frame.toBuilder().imageUrl(FrameValues.imageUrl(room, frame)).image(new byte[0]).build();
  }

  private byte[] event(String name, Object value) {
    return format.encode(HubMessage.event(name, value));
  }
}
