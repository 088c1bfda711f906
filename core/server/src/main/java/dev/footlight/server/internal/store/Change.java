package dev.footlight.server.internal.store;

import dev.footlight.model.Message;

/** What applying an {@link Entry} did. */
public sealed interface Change {
  /** The message's room is the room's key. A repeat changed nothing. */
  record Stored(Message message, boolean repeat) implements Change {}

  /** A member as it now stands, and the invite. */
  record MemberSet(MemberRow member, String invite) implements Change {}

  record InviteSet(String invite) implements Change {}

  record RoomOpened(String room, long creator) implements Change {}

  record Done() implements Change {}
}
