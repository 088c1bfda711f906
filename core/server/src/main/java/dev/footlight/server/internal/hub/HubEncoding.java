package dev.footlight.server.internal.hub;

import dev.footlight.model.Frame;
import dev.footlight.model.Message;
import dev.footlight.model.Step;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.server.internal.rooms.Encoding;
import dev.footlight.server.internal.rooms.Event;
import java.io.IOException;
import java.io.OutputStream;

/** Events as hub invocations. */
record HubEncoding(HubFormat format, boolean imagesByUrl) implements Encoding {
  @Override
  public void write(Event event, String room, OutputStream out) throws IOException {
    if (event instanceof Event.Messages batch) {
      for (Message message : batch.messages()) {
        format.write(HubMessage.event("message", MessageValues.write(room, message)), out);
      }
    } else if (event instanceof Event.Steps batch) {
      for (Step step : batch.steps()) {
        format.write(HubMessage.event("step", StepValues.write(room, step)), out);
      }
    } else {
      format.write(single(event, room), out);
    }
  }

  private HubMessage single(Event event, String room) {
    if (event instanceof Event.PinsMoved) {
      return HubMessage.event("pins", Fields.object("room", room));
    }
    if (event instanceof Event.Shown shown) {
      Frame frame = imagesByUrl ? byUrl(room, shown.frame()) : shown.frame();
      return HubMessage.event("frame", FrameValues.write(frame.toBuilder().room(room).build()));
    }
    if (event instanceof Event.Presence presence) {
      return HubMessage.event(
          "presence", Fields.object("room", room, "members", presence.members()));
    }
    if (event instanceof Event.StageSet set) {
      return HubMessage.event("stage", FrameValues.write(room, set.stage()));
    }
    return HubMessage.event(
        "typing", Fields.object("room", room, "member", ((Event.Typing) event).member()));
  }

  /** The frame, with its image's address in place of the image. */
  static Frame byUrl(String room, Frame frame) {
    return frame.toBuilder().imageUrl(FrameValues.imageUrl(room, frame)).image(new byte[0]).build();
  }
}
