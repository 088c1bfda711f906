package dev.footlight.server.internal.rooms;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.store.Secrets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Slows down those who join with a wrong invite. Behind a proxy all members have one address, so
 * the right invite is refused only where that stops it being guessed.
 */
final class WrongInvites {
  private static final int MOST_ADDRESSES = 10_000;
  private static final int REMEMBERED = 16;
  // The length of those that the server makes.
  private static final int BEYOND_GUESSING = 24;

  private static final class Sender {
    final Bucket failures = new Bucket(1, 20);
    final Bucket guesses = new Bucket(1, 20);
    final Deque<String> tried = new ArrayDeque<>(2);
  }

  private final Map<String, Sender> byAddress = new LinkedHashMap<>();

  void checkRight(String address, String invite) {
    Sender sender = byAddress.get(address);
    if (sender != null && invite.length() < BEYOND_GUESSING && !sender.guesses.hasRoom()) {
      throw tooMany();
    }
  }

  /** Counts it, and gives its refusal. A stale invite is one guess, however often it comes. */
  RoomException refuse(String address, String given) {
    if (byAddress.size() >= MOST_ADDRESSES && !byAddress.containsKey(address)) {
      byAddress.remove(byAddress.keySet().iterator().next());
    }
    Sender sender = byAddress.computeIfAbsent(address, unused -> new Sender());
    String hash = Secrets.hash(given);
    if (!sender.tried.contains(hash) && sender.guesses.hasRoom()) {
      sender.guesses.take();
      sender.tried.addFirst(hash);
    }
    if (sender.tried.size() > REMEMBERED) {
      sender.tried.removeLast();
    }
    if (!sender.failures.hasRoom()) {
      return tooMany();
    }
    sender.failures.take();
    return new RoomException(
        RoomException.Reason.NOT_INVITED,
        "The invite is wrong or has been changed; ask the host for a new link.");
  }

  private static RoomException tooMany() {
    return Refusals.tryLater("Too many joins with a wrong invite came from this address.");
  }
}
