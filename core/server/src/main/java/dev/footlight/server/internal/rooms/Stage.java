package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.StageState;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.store.Entry;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who holds a room's stage, who has lost it, and the frame that stands on it. */
final class Stage {
  /** The feeder that holds the stage, and its place in the room. */
  record Holder(Seat seat, Feeder feeder) {}

  /** A feeder on another node. */
  record Remote(String node, RoomView.Claim claim) implements Feeder {}

  private static final String HERE = "";
  // Keeps two nodes' stamps apart within one millisecond.
  private static final int TIE_BREAK = new SecureRandom().nextInt(1 << 10);

  private final Room room;
  // Members who lost the stage to another, and feeders that lost it to one of the same member.
  private final Set<Object> displaced = Collections.newSetFromMap(new WeakHashMap<>());
  // All here who have held the stage and not left, newest first: a dataset stays readable while
  // another leads through it.
  private final Deque<Holder> earlier = new ArrayDeque<>(2);
  private @Nullable Holder holder;
  private long heldSince;
  private @Nullable Frame current;
  // The frame that was put here last, which may have been dropped since.
  private @Nullable FrameId last;
  private RoomView.Showing showing = RoomView.Showing.NOTHING;
  private String shownOn = HERE;
  private long framesShown;
  private String liveSource = "";
  private StageState told = StageState.empty();

  Stage(Room room) {
    this.room = room;
  }

  Optional<Holder> holder() {
    return Optional.ofNullable(holder);
  }

  Optional<Holder> sharerOf(String source) {
    return sharersOf(source).findFirst();
  }

  Stream<Holder> sharersOf(String source) {
    return earlier.stream()
        .filter(held -> !source.isEmpty() && held.feeder().shared(room).equals(source));
  }

  Optional<Frame> current() {
    return Optional.ofNullable(current);
  }

  String source() {
    return showing.source();
  }

  void checkNotDisplaced(Seat seat, Feeder feeder) {
    if (holder != null && (displaced.contains(seat.member()) || displaced.contains(feeder))) {
      throw Refusals.stageTaken(holder.seat().member().name());
    }
  }

  void take(Seat seat, Feeder feeder) {
    hold(seat, feeder);
    announce();
  }

  void standBy(Holder sharer) {
    if (!earlier.contains(sharer)) {
      earlier.addLast(sharer);
    }
  }

  void leave(Feeder feeder) {
    earlier.removeIf(held -> held.feeder().equals(feeder));
    if (holder != null && holder.feeder().equals(feeder)) {
      holder = null;
      displaced.clear();
      announce();
    }
  }

  /** Fills in the source and index, if the sender left them out. */
  Frame show(Seat seat, Feeder feeder, Frame sent) {
    checkNotDisplaced(seat, feeder);
    hold(seat, feeder);
    if (sent.source().isEmpty() && (last == null || !last.source().equals(liveSource))) {
      liveSource = "live-" + UUID.randomUUID();
    }
    String source = sent.source().isEmpty() ? liveSource : sent.source();
    int next =
        last != null && last.source().equals(source) ? (last.index() + 1) % Integer.MAX_VALUE : 0;
    Frame frame =
        sent.toBuilder().source(source).index(sent.index() < 0 ? next : sent.index()).build();
    if (!shownOn.equals(HERE)
        || showing.stamp() < heldSince
        || !source.equals(showing.source())
        || frame.count() != showing.count()) {
      showing = new RoomView.Showing(newStamp(), source, frame.count());
      shownOn = HERE;
    }
    framesShown++;
    put(frame);
    return frame;
  }

  RoomView view(List<String> present, long watching) {
    return new RoomView(
        present,
        watching,
        holder == null || holder.feeder() instanceof Remote
            ? null
            : new RoomView.Claim(
                heldSince,
                holder.seat().member().asSender(),
                holder.feeder() instanceof Posts.Poster),
        earlier.stream()
            .map(held -> held.feeder().shared(room))
            .filter(source -> !source.isEmpty())
            .toList(),
        shownOn.equals(HERE) ? showing : RoomView.Showing.NOTHING);
  }

  Optional<RoomView.Shown> shownHere() {
    return current()
        .filter(frame -> shownOn.equals(HERE))
        .map(frame -> new RoomView.Shown(frame, showing.stamp(), framesShown));
  }

  /** Falls in with the other nodes' views. */
  void agree(Map<String, RoomView> views, Function<Entry.Sender, Member> members) {
    // A claim that was given up for a newer one is not left but displaced, below.
    if (holder != null
        && holder.feeder() instanceof Remote
        && views.values().stream()
            .map(RoomView::claim)
            .noneMatch(claim -> claim != null && claim.stamp() >= heldSince)) {
      leave(holder.feeder());
    }
    views.forEach(
        (node, view) -> {
          RoomView.Claim claim = view.claim();
          if (claim != null && (holder == null || claim.stamp() > heldSince)) {
            hold(new Seat(members.apply(claim.by()), room, ""), new Remote(node, claim));
          }
          follow(node, view.showing());
        });
    announce();
  }

  /** Returns false if a later source has taken its place. */
  boolean relayed(String node, long stamp, Frame frame) {
    follow(node, new RoomView.Showing(stamp, frame.source(), frame.count()));
    if (stamp == showing.stamp()) {
      put(frame);
    }
    return stamp == showing.stamp();
  }

  /** With no viewer here no more frames come, so another node's would grow stale. */
  void unwatched() {
    if (!shownOn.equals(HERE)) {
      dropFrame();
      last = null;
    }
  }

  void dropFrame() {
    current = null;
    room.forget(Room.Latest.FRAME);
    room.onStages.remove(room);
  }

  Optional<FrameId> dropped() {
    return Optional.ofNullable(current == null ? last : null);
  }

  void putBack(Frame frame) {
    if (dropped().equals(Optional.of(FrameId.of(frame)))) {
      put(frame.toBuilder().count(showing.count()).build());
      room.tellOthers();
    }
  }

  private void follow(String node, RoomView.Showing theirs) {
    if (theirs.stamp() > showing.stamp()) {
      showing = theirs;
      shownOn = node;
      unwatched();
    }
  }

  private void put(Frame frame) {
    current = frame;
    last = FrameId.of(frame);
    room.forget(Room.Latest.FRAME);
    Broadcast shown = new Broadcast(room.context.loop(), new Event.Shown(frame));
    room.onStages.add(room, shown.weight());
    announce();
    room.announce(Room.Latest.FRAME, shown);
  }

  private void hold(Seat seat, Feeder feeder) {
    if (holder == null || !holder.feeder().equals(feeder)) {
      if (holder != null) {
        displaced.add(
            holder.seat().member().equals(seat.member())
                ? holder.feeder()
                : holder.seat().member());
      }
      displaced.remove(seat.member());
      displaced.remove(feeder);
      holder = new Holder(seat, feeder);
      liveSource = "";
      if (feeder instanceof Remote remote) {
        heldSince = remote.claim().stamp();
      } else {
        heldSince = newStamp();
        earlier.remove(holder);
        earlier.addFirst(holder);
      }
    }
  }

  /** Later than all that this node has seen, whatever the clocks say. */
  private long newStamp() {
    return (Math.max(System.currentTimeMillis(), (Math.max(heldSince, showing.stamp()) >> 10) + 1)
            << 10)
        + TIE_BREAK;
  }

  private void announce() {
    StageState state =
        StageState.of(
            holder == null ? "" : holder.seat().member().name(), showing.source(), showing.count());
    if (!state.equals(told)) {
      told = state;
      room.announce(Room.Latest.STAGE, new Event.StageSet(state));
    }
  }
}
