package dev.footlight.server.internal.rooms;

import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.StageState;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A room while the server runs: its subscribers, its stage and the end of its log. */
public final class Room {
  /** The events of which only the newest matters, in the order in which they are sent. */
  enum Latest {
    PRESENCE,
    STAGE,
    FRAME
  }

  private static final int MOST_SUBSCRIPTIONS = 2_000;

  final String key;
  final Context context;
  final Stage stage = new Stage(this);
  private final Set<Subscription> subscriptions = new LinkedHashSet<>();
  private final Map<String, Integer> present = new TreeMap<>();
  private final Map<Latest, Broadcast> latest = new EnumMap<>(Latest.class);
  private long last;
  private boolean presenceDue;

  Room(String key, long last, Context context) {
    this.key = key;
    this.last = last;
    this.context = context;
    latest.put(Latest.STAGE, new Broadcast(new Event.StageSet(StageState.empty())));
  }

  /** The seq of the newest message. */
  public long last() {
    return last;
  }

  public List<String> members() {
    return List.copyOf(present.keySet());
  }

  public void typing(Member member) {
    try (Broadcast event = new Broadcast(new Event.Typing(member.name()))) {
      each(
          subscription -> {
            if (!subscription.member().equals(member)) {
              subscription.offerIfOpen(event);
            }
          });
    }
  }

  void add(Subscription subscription) {
    Member member = subscription.member();
    if (member.subscriptions >= MOST_SUBSCRIPTIONS) {
      throw RoomException.refused("A member is limited to 2,000 subscriptions.");
    }
    member.subscriptions++;
    subscriptions.add(subscription);
    if (present.merge(member.name(), 1, Integer::sum) == 1) {
      presenceChanged();
    }
  }

  void remove(Subscription subscription) {
    subscription.member().subscriptions--;
    subscriptions.remove(subscription);
    if (present.compute(
            subscription.member().name(),
            (name, count) -> count == null || count == 1 ? null : count - 1)
        == null) {
      presenceChanged();
    }
  }

  void deliver(List<Message> messages) {
    last = messages.get(messages.size() - 1).seq();
    try (Broadcast event = new Broadcast(new Event.Messages(messages))) {
      each(subscription -> subscription.deliver(event, messages.get(0).seq(), last));
    }
  }

  @Nullable Broadcast latest(Latest kind) {
    return latest.get(kind);
  }

  void announce(Latest kind, Event event) {
    forget(kind);
    latest.put(kind, new Broadcast(event));
    each(subscription -> subscription.owe(kind));
  }

  void forget(Latest kind) {
    Broadcast old = latest.remove(kind);
    if (old != null) {
      old.close();
    }
  }

  /** Telling n members of n members costs n squared, so a crowd is told less often. */
  private void presenceChanged() {
    forget(Latest.PRESENCE);
    if (!presenceDue) {
      presenceDue = true;
      context
          .loop()
          .after(
              Duration.ofNanos(300L * present.size() * present.size()),
              () -> {
                presenceDue = false;
                announce(Latest.PRESENCE, new Event.Presence(members()));
              });
    }
  }

  /** A write can close its connection, which changes the set. */
  private void each(Consumer<Subscription> action) {
    List.copyOf(subscriptions).forEach(action);
  }
}
