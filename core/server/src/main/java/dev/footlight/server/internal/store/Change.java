package dev.footlight.server.internal.store;

import dev.footlight.model.Message;
import dev.footlight.model.Step;

/** What applying an {@link Entry} did. */
public sealed interface Change {
  /** The message's room is the room's key. A repeat changed nothing. */
  record Stored(Message message, boolean repeat) implements Change {}

  /** A member as it now stands, and the invite. */
  record MemberSet(MemberRow member, String invite) implements Change {}

  record InviteSet(String invite) implements Change {}

  record RoomOpened(String room, long creator) implements Change {}

  /** The step's room is the room's key, and {@code place} counts the room's steps. */
  record StepAdded(Step step, long place) implements Change {}

  record StepRepeated(Step first) implements Change {}

  /** How many steps and pins were carried, and how many steps the room now has. */
  record Carried(String room, int steps, int pins, long lastPlace) implements Change {}

  record Done() implements Change {}
}
