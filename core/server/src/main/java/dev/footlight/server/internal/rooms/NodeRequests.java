package dev.footlight.server.internal.rooms;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.SuspectValues;
import java.util.concurrent.CompletableFuture;

/** Answers what another node asks through {@link OtherNodes#ask}, from what this one has. */
public final class NodeRequests {
  private final Members members;
  private final StageControl stage;
  private final FrameFinder frames;
  private final PresenterRequests presenter;

  public NodeRequests(Services services) {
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
    return stage
        .postHere(seat, FrameValues.read(request.fields("post")), request.flag("take"))
        .thenApply(shown -> Fields.object("source", shown.source(), "index", shown.index()));
  }

  private CompletableFuture<?> findFrame(Room room, Fields request) {
    return presenter
        .indexHere(room, request.text("source"), request.text("name"))
        .thenApply(index -> Fields.object("index", index));
  }

  private CompletableFuture<?> fetch(Room room, Fields request) {
    return frames
        .search(room, FrameValues.readId(request))
        .onThisNode()
        .thenApply(FrameValues::write);
  }
}
