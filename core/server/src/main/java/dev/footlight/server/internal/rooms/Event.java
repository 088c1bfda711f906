package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.Message;
import dev.footlight.model.StageState;
import dev.footlight.model.Step;
import java.util.List;

/** Something that a room tells its subscribers. */
public sealed interface Event {
  record Messages(List<Message> messages) implements Event {}

  record Steps(List<Step> steps) implements Event {}

  record PinsMoved() implements Event {}

  record Shown(Frame frame) implements Event {}

  record Presence(List<String> members) implements Event {}

  record StageSet(StageState stage) implements Event {}

  record Typing(String member) implements Event {}
}
