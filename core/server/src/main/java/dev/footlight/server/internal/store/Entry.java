package dev.footlight.server.internal.store;

import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.Picture;
import dev.footlight.model.Step;
import dev.footlight.model.internal.Carry;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One durable fact. It carries its time and its random values, so applying it is deterministic. */
public sealed interface Entry {
  /** The size of the picture or frame that it brings. */
  default int imageBytes() {
    return 0;
  }

  /** Who sends a message. Guests and the server itself have no row, and an id below 1. */
  record Sender(long id, String name, boolean host) {}

  /** The frame of a pin, with the name of the pinned point. */
  record Kept(String frameName, String framePath, String pointName, byte[] encoded) {}

  record Publish(String room, Sender sender, Instant at, Draft draft, @Nullable Kept kept)
      implements Entry {
    @Override
    public int imageBytes() {
      return kept == null ? 0 : kept.encoded().length;
    }
  }

  record Act(String room, Sender sender, Instant at, String id, Message.Kind kind, long seq)
      implements Entry {}

  /**
   * The step has its maker and time. It is refused unless the one that it {@code follows} is
   * stored.
   */
  record AddStep(String room, long member, Step step, String follows) implements Entry {}

  record CarrySteps(String room, Carry carry) implements Entry {}

  record OpenRoom(String room, long creator) implements Entry {}

  record AddPicture(String room, Instant at, Picture picture, byte[] image) implements Entry {
    @Override
    public int imageBytes() {
      return image.length;
    }
  }

  record Join(String name, String tokenHash, boolean host) implements Entry {}

  record MakeHost(long member) implements Entry {}

  record ReplaceToken(long member, String tokenHash) implements Entry {}

  record Revoke(long member, String invite) implements Entry {}

  record ReplaceInvite(String invite) implements Entry {}
}
