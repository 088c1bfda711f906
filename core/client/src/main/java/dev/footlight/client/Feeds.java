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
final class Feeds implements Line.Part {
  private final Line line;
  private final Map<String, Feed> byRoom = new LinkedHashMap<>();

  Feeds(Line line) {
    this.line = line;
  }

  /** From any thread. */
  Cancellable follow(String room, Interest interest, RoomListener listener) {
    Follower follower = new Follower(interest, listener, line.deliveries);
    String key = Rules.roomKey(room);
    line.serial.execute(
        () -> {
          Feed feed = byRoom.computeIfAbsent(key, unused -> new Feed(line, room));
          feed.followers.add(follower);
          feed.subscribe();
        });
    return () -> {
      follower.cancel();
      line.serial.execute(
          () -> {
            Feed feed = byRoom.get(key);
            if (feed != null && feed.followers.remove(follower)) {
              feed.subscribe();
            }
            if (feed != null && feed.followers.isEmpty()) {
              byRoom.remove(key);
            }
          });
    };
  }

  @Override
  public void onConnected() {
    byRoom.values().forEach(Feed::subscribe);
  }

  @Override
  public void onLost() {
    byRoom
        .values()
        .forEach(feed -> feed.followers.forEach(follower -> follower.subscribed = false));
  }

  @Override
  public void onClosed(RoomException reason) {
    if (reason.reason() == RoomException.Reason.NOT_INVITED) {
      byRoom.values().forEach(feed -> feed.refuse(reason));
    }
    byRoom.clear();
  }

  @Override
  public void onEvent(String name, Fields value) {
    Feed feed = byRoom.get(Rules.roomKey(value.text("room")));
    if (feed != null) {
      feed.onEvent(name, value);
    }
  }

  @Override
  public void onPause() {
    byRoom.values().forEach(feed -> feed.followers.forEach(Follower::flush));
  }
}
