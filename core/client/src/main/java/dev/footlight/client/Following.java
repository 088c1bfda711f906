package dev.footlight.client;

import dev.footlight.model.Interest;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.Cancellable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The rooms that this client follows. It subscribes again, from where each left off, on every new
 * socket.
 */
final class Following implements HubLine.Part {
  private final HubLine line;
  private final Map<String, SharedSubscription> byRoom = new LinkedHashMap<>();

  Following(HubLine line) {
    this.line = line;
  }

  /** From any thread. */
  Cancellable follow(String room, Interest interest, RoomListener listener) {
    Follower follower = new Follower(interest, listener, line.deliveries);
    String key = Rules.roomKey(room);
    line.serial.execute(() -> add(key, room, follower));
    return () -> {
      follower.cancel();
      line.serial.execute(() -> remove(key, follower));
    };
  }

  private void add(String key, String room, Follower follower) {
    SharedSubscription subscription =
        byRoom.computeIfAbsent(key, unused -> new SharedSubscription(line, room));
    subscription.followers.add(follower);
    subscription.subscribe();
  }

  private void remove(String key, Follower follower) {
    SharedSubscription subscription = byRoom.get(key);
    if (subscription != null && subscription.followers.remove(follower)) {
      subscription.subscribe();
    }
    if (subscription != null && subscription.followers.isEmpty()) {
      byRoom.remove(key);
    }
  }

  @Override
  public void onConnected() {
    byRoom.values().forEach(SharedSubscription::subscribe);
  }

  @Override
  public void onLost() {
    byRoom.values().forEach(SharedSubscription::lost);
  }

  @Override
  public void onClosed(RoomException reason) {
    if (reason.reason() == RoomException.Reason.NOT_INVITED) {
      byRoom.values().forEach(subscription -> subscription.refuse(reason));
    }
    byRoom.values().forEach(SharedSubscription::lost);
    byRoom.clear();
  }

  @Override
  public void onEvent(String name, Fields value) {
    SharedSubscription subscription =
        value.get("room") instanceof String room ? byRoom.get(Rules.roomKey(room)) : null;
    if (subscription != null) {
      subscription.onEvent(name, value);
    }
  }

  @Override
  public void onPause() {
    byRoom.values().forEach(subscription -> subscription.followers.forEach(Follower::flush));
  }
}
