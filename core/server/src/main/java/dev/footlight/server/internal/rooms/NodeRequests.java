package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.SuspectValues;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import java.util.concurrent.CompletableFuture;

/** Answers what another node asks through {@link OtherNodes#ask}, from what this one has. */
public final class NodeRequests {
  private final ImageBudget budget;
  private final Members members;
  private final StageControl stage;
  private final FrameFinder frames;
  private final PresenterRequests presenter;

  public NodeRequests(Services services) {
    budget = services.loop.budget();
    members = services.members;
    stage = services.stage;
    frames = services.frames;
    presenter = services.presenter;
  }

  /** A request's kind is told by its fields. */
  public CompletableFuture<?> answer(Room room, Fields request) {
    if (request.has("post")) {
      return post(room, request);
    }
    if (request.text("kind").equals(SuspectValues.REQUEST)) {
      return presenter.suspectsHere(
          room, request.text("source"), request.index("after", 0), request.index("limit", 0));
    }
    if (request.has("name")) {
      return findFrame(room, request);
    }
    return fetch(room, request);
  }

  private CompletableFuture<?> post(Room room, Fields request) {
    Seat seat = new Seat(members.withId(request.whole("member", 0)).orElseThrow(), room, "");
    Frame frame = FrameValues.read(request.fields("post"));
    Claim claim = budget.open();
    claim.add(RecentFrames.weight(frame));
    return claim
        .until(() -> stage.postHere(seat, frame, request.flag("take"), claim))
        .thenApply(shown -> Fields.object("source", shown.source(), "index", shown.index()));
  }

  private CompletableFuture<?> findFrame(Room room, Fields request) {
    return presenter
        .indexHere(room, request.text("source"), request.text("name"))
        .thenApply(index -> Fields.object("index", index));
  }

  private CompletableFuture<?> fetch(Room room, Fields request) {
    Claim claim = budget.open();
    return claim
        .until(frames.search(room, FrameValues.readId(request), claim)::onThisNode)
        .thenApply(FrameValues::write);
  }
}
