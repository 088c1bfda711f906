package dev.footlight.model;

import java.util.List;

/** What happens in a room. Every method is called on the UI thread; implement those you need. */
@FunctionalInterface
public interface RoomListener {
  /**
   * The next messages: each once, in order, across dropped lines too. Only a kind that this client
   * does not know leaves a gap.
   */
  void onMessages(List<Message> messages);

  /**
   * The subscription is in place, at first and after each reconnect. {@code last} is the newest
   * seq.
   */
  default void onSubscribed(long last) {}

  /** The server's log was replaced, so messages and steps seen so far no longer count. */
  default void onLogReplaced() {}

  /**
   * The newest frame of the stage. Frames are skipped when they come faster than they are taken.
   */
  default void onFrame(Frame frame) {}

  /**
   * The next steps, of any source: each once, in order, with no gap, across dropped lines too. Only
   * for an {@link Interest#withSteps}.
   */
  default void onSteps(List<Step> steps) {}

  /**
   * Pins have followed their images to another source: read them again. Only for an {@link
   * Interest#withSteps}.
   */
  default void onPinsMoved() {}

  /** Who has the stage now. */
  default void onStage(StageState stage) {}

  /** Who is in the room now. */
  default void onPresence(List<String> members) {}

  /** Another member is typing. It is repeated every few seconds while they go on. */
  default void onTyping(String member) {}

  /** The server refused the subscription, which has ended. */
  default void onRefused(RoomException reason) {}
}
