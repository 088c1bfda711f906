package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.memory.Claim;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Taking a room's {@link Stage}, showing frames on it, and leaving it. */
public final class StageControl {
  private final Context context;
  private final RecentFrames recent;
  private final Posts posts;

  StageControl(Context context, RecentFrames recent) {
    this.context = context;
    this.recent = recent;
    posts = new Posts(context.loop(), this::leave);
  }

  /** The feeder must {@link #leave} when it ends, and after any show that was still under way. */
  public CompletableFuture<Frame> show(Seat seat, Feeder feeder, Frame sent, Claim claim) {
    seat.room().stage.checkNotDisplaced(seat, feeder);
    return Intake.frame(context.loop(), claim, sent)
        .thenCompose(checked -> showChecked(seat, feeder, checked));
  }

  private CompletableFuture<Frame> showChecked(Seat seat, Feeder feeder, Frame checked) {
    Frame shown = seat.room().stage.show(seat, feeder, checked);
    recent.add(seat.room(), shown);
    context.counters().framesShown++;
    return context.others().tell(seat.room()).thenApply(known -> shown);
  }

  /**
   * Shows a script's frame. Its posts may come through any node, so they go on to the one where its
   * stream runs.
   */
  public CompletableFuture<FrameId> post(Seat seat, Frame frame, boolean take, Claim claim) {
    if (ownFeeder(seat).orElse(null) instanceof Stage.Remote remote && remote.claim().posts()) {
      Map<String, Object> request =
          Fields.object("post", FrameValues.write(frame), "member", seat.member().id, "take", take);
      return context
          .others()
          .ask(remote.node(), seat.room(), request)
          .thenApply(FrameValues::readId);
    }
    return postHere(seat, frame, take, claim);
  }

  CompletableFuture<FrameId> postHere(Seat seat, Frame frame, boolean take, Claim claim) {
    Feeder poster = posts.renew(seat);
    if (take) {
      seat.room().stage.take(seat, poster);
    }
    return show(seat, poster, frame, claim).thenApply(FrameId::of);
  }

  /** With {@code ifFree}, refuses while another member holds the stage. */
  public CompletableFuture<?> take(Seat seat, Feeder feeder, boolean ifFree) {
    Stage stage = seat.room().stage;
    Member holder = stage.holder().map(held -> held.seat().member()).orElse(seat.member());
    if (ifFree && !holder.equals(seat.member())) {
      throw Refusals.stageTaken(holder.name());
    }
    stage.take(seat, feeder);
    return context.others().tell(seat.room());
  }

  /** Has the feeder asked for what it shares, as if it had held the stage before all others. */
  public void standBy(Seat seat, Feeder feeder) {
    seat.room().stage.standBy(new Stage.Holder(seat, feeder));
  }

  public void leave(Room room, Feeder feeder) {
    room.stage.leave(feeder);
    room.tellOthers();
  }

  public String currentSource(Room room) {
    return room.stage.source();
  }

  /** What feeds the stage, if this member holds it. */
  private static Optional<Feeder> ownFeeder(Seat seat) {
    return seat.room()
        .stage
        .holder()
        .filter(held -> held.seat().member().equals(seat.member()))
        .map(Stage.Holder::feeder);
  }
}
