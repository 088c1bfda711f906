package dev.footlight.server.internal.rooms;

import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Queries;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds rooms by the names that members use, and keeps each private room to its two members. */
public final class Rooms {
  private static final int MOST_ROOMS_MADE = 1_000;

  private final Map<String, Room> byKey = new TreeMap<>();
  private final Set<Consumer<Room>> watchers = new LinkedHashSet<>();
  private final Context context;
  private final Members members;
  final RecentFrames recent;
  private final StageFrames onStages;

  Rooms(Context context, Members members, List<Queries.RoomRow> stored) {
    this.context = context;
    this.members = members;
    recent = new RecentFrames(context.loop().budget().forRecentFrames);
    onStages = new StageFrames(context, recent);
    for (Queries.RoomRow row : stored) {
      byKey.put(row.key(), new Room(row, context, members, recent, onStages));
      members.withId(row.creator()).ifPresent(creator -> creator.roomsMade++);
    }
  }

  /** The room comes into being if it is new. */
  public Seat seat(Member member, String name) {
    Rules.checkRoomName(name);
    if (!Rules.isPrivate(name)) {
      return new Seat(member, open(member, name), name);
    }
    if (member.id < 1) {
      throw RoomException.refused("Only members have private rooms.");
    }
    Member other = members.named(name.substring(1));
    String key = "@" + Math.min(member.id, other.id) + ":" + Math.max(member.id, other.id);
    return new Seat(member, open(member, key), "@" + other.name());
  }

  public List<RoomSummary> seenBy(Member member) {
    return byKey.values().stream().flatMap(room -> summary(member, room).stream()).toList();
  }

  /** Empty for others' private rooms, and for one's own until it has a message. */
  public Optional<RoomSummary> summary(Member member, Room room) {
    if (!Rules.isPrivate(room.key)) {
      return Optional.of(new RoomSummary(room.key, room.last()));
    }
    List<Long> pair = Stream.of(room.key.substring(1).split(":", 2)).map(Long::valueOf).toList();
    return room.last() == 0 || !pair.contains(member.id)
        ? Optional.empty()
        : members
            .withId(pair.get(1 - pair.indexOf(member.id)))
            .map(other -> new RoomSummary("@" + other.name(), room.last()));
  }

  /** Tells of each room that appears or gets messages. */
  public Cancellable watch(Consumer<Room> watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  public int count() {
    return byKey.size();
  }

  void deliver(String key, List<Message> messages) {
    Room room = withKey(key);
    room.deliver(messages);
    changed(room);
  }

  /** A room may have been opened on another node. */
  public Room withKey(String key) {
    Room room = byKey.get(key);
    if (room == null) {
      room = new Room(new Queries.RoomRow(key, 0, 0, 0), context, members, recent, onStages);
      byKey.put(key, room);
      changed(room);
    }
    return room;
  }

  void opened(String key, long creator) {
    if (!byKey.containsKey(key)) {
      members.withId(creator).ifPresent(member -> member.roomsMade++);
      withKey(key);
    }
  }

  /** Drops that node's views, but for those of the rooms with these keys. */
  public void forgetNode(String node, Set<String> but) {
    List.copyOf(byKey.values()).stream()
        .filter(room -> room.views().containsKey(node) && !but.contains(room.key))
        .forEach(room -> room.heard(node, RoomView.EMPTY));
  }

  public Set<String> presentElsewhere() {
    return byKey.values().stream()
        .flatMap(room -> room.views().values().stream())
        .flatMap(view -> view.present().stream())
        .collect(Collectors.toSet());
  }

  void close() {
    recent.close();
    byKey.values().forEach(room -> Stream.of(Room.Latest.values()).forEach(room::forget));
  }

  private Room open(Member member, String key) {
    Room room = byKey.get(key);
    if (room == null) {
      if (member.roomsMade >= MOST_ROOMS_MADE) {
        throw RoomException.refused("A member is limited to making 1,000 rooms.");
      }
      member.roomsMade++;
      // If this fails, the room's first message stores it.
      context.log().append(new Entry.OpenRoom(key, member.id));
      room = withKey(key);
    }
    return room;
  }

  private void changed(Room room) {
    List.copyOf(watchers).forEach(watcher -> watcher.accept(room));
  }
}
