package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.StageState;
import dev.footlight.protocol.internal.Refusals;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Who holds a room's stage, who has lost it, and the frame that stands on it. */
final class Stage {
  /** The feeder that holds the stage, and its place in the room. */
  record Holder(Seat seat, Feeder feeder) {}

  private final Room room;
  // Members who lost the stage to another, and feeders that lost it to one of the same member.
  private final Set<Object> displaced = Collections.newSetFromMap(new WeakHashMap<>());
  // All who have held the stage and not left, newest first: a dataset stays readable while another
  // leads through it.
  private final Deque<Holder> earlier = new ArrayDeque<>(2);
  private @Nullable Holder holder;
  private @Nullable Frame current;
  private String liveSource = "";
  private StageState told = StageState.empty();

  Stage(Room room) {
    this.room = room;
  }

  Optional<Holder> holder() {
    return Optional.ofNullable(holder);
  }

  Optional<Holder> sharerOf(String source) {
    return earlier.stream().filter(held -> held.feeder().shares(room, source)).findFirst();
  }

  Optional<Frame> current() {
    return Optional.ofNullable(current);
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
    if (sent.source().isEmpty() && (current == null || !current.source().equals(liveSource))) {
      liveSource = "live-" + UUID.randomUUID();
    }
    String source = sent.source().isEmpty() ? liveSource : sent.source();
    int next =
        current != null && current.source().equals(source)
            ? (current.index() + 1) % Integer.MAX_VALUE
            : 0;
    Frame frame =
        sent.toBuilder().source(source).index(sent.index() < 0 ? next : sent.index()).build();
    current = frame;
    room.forget(Room.Latest.FRAME);
    announce();
    room.announce(Room.Latest.FRAME, new Event.Shown(frame));
    return frame;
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
      earlier.remove(holder);
      earlier.addFirst(holder);
      liveSource = "";
    }
  }

  private void announce() {
    StageState state =
        StageState.of(
            holder == null ? "" : holder.seat().member().name(),
            current == null ? "" : current.source(),
            current == null ? 0 : current.count());
    if (!state.equals(told)) {
      told = state;
      room.announce(Room.Latest.STAGE, new Event.StageSet(state));
    }
  }
}
