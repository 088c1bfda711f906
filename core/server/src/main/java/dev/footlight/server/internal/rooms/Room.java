package dev.footlight.server.internal.rooms;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.model.Frame;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.StageState;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Queries;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A room while the server runs: its subscribers, its stage and the end of its log. */
public final class Room {
  /** The events of which only the newest matters, in the order in which they are sent. */
  enum Latest {
    PRESENCE,
    STAGE,
    PINS,
    FRAME
  }

  private static final int MOST_SUBSCRIPTIONS = 2_000;

  final String key;
  final Context context;
  final Stage stage = new Stage(this);
  private final Set<Subscription> subscriptions = new LinkedHashSet<>();
  private final Map<String, Integer> present = new TreeMap<>();
  private final Map<Latest, Broadcast> latest = new EnumMap<>(Latest.class);
  private final Map<String, RoomView> views = new HashMap<>(2);
  private final Members members;
  private final RecentFrames recent;
  final StageFrames onStages;
  private int viewers;
  private long timesWatched;
  private long last;
  private long lastStep;
  private boolean presenceDue;

  Room(
      Queries.RoomRow row,
      Context context,
      Members members,
      RecentFrames recent,
      StageFrames onStages) {
    this.onStages = onStages;
    this.key = row.key();
    this.members = members;
    this.recent = recent;
    this.last = row.last();
    this.lastStep = row.lastStep();
    this.context = context;
    latest.put(Latest.STAGE, new Broadcast(context.loop(), new Event.StageSet(StageState.empty())));
  }

  /** The seq of the newest message. */
  public long last() {
    return last;
  }

  /** How many steps it has, of all sources. */
  public long lastStep() {
    return lastStep;
  }

  public List<String> members() {
    Set<String> all = new TreeSet<>(present.keySet());
    views.values().forEach(view -> all.addAll(view.present()));
    return List.copyOf(all);
  }

  public String key() {
    return key;
  }

  /** What this node has of the room. */
  public RoomView view() {
    return stage.view(List.copyOf(present.keySet()), viewers == 0 ? 0 : timesWatched);
  }

  /** What each other node has. */
  public Map<String, RoomView> views() {
    return Collections.unmodifiableMap(views);
  }

  public void heard(String node, RoomView view) {
    RoomView before = view.equals(RoomView.EMPTY) ? views.remove(node) : views.put(node, view);
    if (!requireNonNullElse(before, RoomView.EMPTY).present().equals(view.present())) {
      presenceChanged();
    }
    stage.agree(views, members::of);
    if (view.watching() != 0 && (before == null || before.watching() != view.watching())) {
      onStages.bringBack(this);
    }
    tellOthers();
  }

  public Optional<RoomView.Shown> shownHere() {
    return stage.shownHere();
  }

  /** Takes a frame that was shown on another node. */
  public void relayed(String node, long stamp, Frame frame) {
    if (viewers > 0 && stage.relayed(node, stamp, frame)) {
      recent.add(this, frame);
    }
  }

  void tellOthers() {
    var unused = context.others().tell(this);
  }

  public void typing(Member member) {
    context.others().typing(this, member.name());
    showTyping(member.name());
  }

  public void showTyping(String member) {
    try (Broadcast event = new Broadcast(context.loop(), new Event.Typing(member))) {
      each(
          subscription -> {
            if (!subscription.member().name().equals(member)) {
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
    if (subscription.wantsFrames && viewers++ == 0) {
      timesWatched++;
      tellOthers();
    }
    if (present.merge(member.name(), 1, Integer::sum) == 1) {
      presenceChanged();
    }
    if (subscription.wantsFrames) {
      onStages.bringBack(this);
    }
  }

  void remove(Subscription subscription) {
    subscription.member().subscriptions--;
    subscriptions.remove(subscription);
    if (subscription.wantsFrames && --viewers == 0) {
      stage.unwatched();
      tellOthers();
    }
    if (present.compute(
            subscription.member().name(),
            (name, count) -> count == null || count == 1 ? null : count - 1)
        == null) {
      presenceChanged();
    }
  }

  void deliver(List<Message> messages) {
    last = messages.get(messages.size() - 1).seq();
    try (Broadcast event = new Broadcast(context.loop(), new Event.Messages(messages))) {
      each(subscription -> subscription.deliverMessages(event, messages.get(0).seq(), last));
    }
  }

  void deliverSteps(List<Change.StepAdded> added) {
    lastStep = Math.max(lastStep, added.get(added.size() - 1).place());
    long first = added.get(0).place();
    // Steps that were carried in between leave a gap, and then the log has the order.
    if (lastStep - first + 1 != added.size()) {
      resumeAll();
      return;
    }
    try (Broadcast event =
        new Broadcast(
            context.loop(), new Event.Steps(added.stream().map(Change.StepAdded::step).toList()))) {
      each(subscription -> subscription.deliverSteps(event, first, lastStep));
    }
  }

  /** Carried steps may be many, so each viewer is fed them from the log. */
  void carried(Change.Carried carried) {
    lastStep = carried.lastPlace();
    resumeAll();
    if (carried.pins() > 0) {
      announce(Latest.PINS, new Event.PinsMoved());
    }
  }

  void resumeAll() {
    each(Subscription::resume);
  }

  /** Whether anyone wants its frames, on any node. */
  boolean isWatched() {
    return viewers > 0 || views.values().stream().anyMatch(view -> view.watching() != 0);
  }

  @Nullable Broadcast latest(Latest kind) {
    return latest.get(kind);
  }

  void announce(Latest kind, Event event) {
    announce(kind, new Broadcast(context.loop(), event));
  }

  void announce(Latest kind, Broadcast event) {
    forget(kind);
    latest.put(kind, event);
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
      int elsewhere = views.values().stream().mapToInt(view -> view.present().size()).sum();
      Duration wait = Duration.ofNanos(300L * present.size() * (present.size() + elsewhere));
      context.loop().after(wait, this::announcePresence);
    }
  }

  private void announcePresence() {
    presenceDue = false;
    tellOthers();
    announce(Latest.PRESENCE, new Event.Presence(members()));
  }

  /** A write can close its connection, which changes the set. */
  private void each(Consumer<Subscription> action) {
    List.copyOf(subscriptions).forEach(action);
  }
}
