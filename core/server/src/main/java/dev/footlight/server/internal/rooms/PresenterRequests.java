package dev.footlight.server.internal.rooms;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.FrameNames;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.SuspectValues;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Questions that only a source's presenter can answer, on whichever node it is. */
public final class PresenterRequests {
  private final OtherNodes others;
  private final RecentFrames recent;

  PresenterRequests(OtherNodes others, RecentFrames recent) {
    this.recent = recent;
    this.others = others;
  }

  /** The index of the frame with that name. */
  public CompletableFuture<Integer> indexOf(Room room, String source, String name) {
    return nodeWith(room, source).isEmpty()
        ? indexHere(room, source, name)
        : ask(room, source, Map.of("name", name)).thenApply(PresenterRequests::index);
  }

  /** A live stream has nobody to ask, so its recent frames answer. */
  CompletableFuture<Integer> indexHere(Room room, String source, String name) {
    List<Frame> streamed =
        room.stage.sharerOf(source).isEmpty() ? recent.streamed(room, source) : List.of();
    if (!streamed.isEmpty()) {
      return CompletableFuture.completedFuture(FrameNames.indexInStream(streamed, name));
    }
    return askHere(room, source, Map.of("name", name)).thenApply(PresenterRequests::index);
  }

  public CompletableFuture<SuspectPage> suspects(Room room, String source, int after, int limit) {
    return ask(room, source, suspectsQuestion(after, limit)).thenApply(SuspectValues::readPage);
  }

  CompletableFuture<?> suspectsHere(Room room, String source, int after, int limit) {
    return askHere(room, source, suspectsQuestion(after, limit))
        .thenApply(SuspectValues::readPage)
        .thenApply(SuspectValues::write);
  }

  private static Map<String, Object> suspectsQuestion(int after, int limit) {
    return Map.of("kind", SuspectValues.REQUEST, "after", after, "limit", limit);
  }

  /**
   * Older presenters answer any request with a frame, so only one that offered suspects is asked
   * for them.
   */
  private static Stage.Holder checkerOf(Room room, String source) {
    return room.stage
        .sharersOf(source)
        .filter(held -> held.feeder().offersSuspects(room))
        .findFirst()
        .orElseThrow(
            () -> RoomException.refused("The presenter's program does not look for suspects."));
  }

  /** On another node, {@link NodeRequests} takes the question. */
  private CompletableFuture<Fields> ask(Room room, String source, Map<String, Object> question) {
    Optional<String> node = nodeWith(room, source);
    if (node.isEmpty()) {
      return askHere(room, source, question);
    }
    Map<String, Object> request = Fields.object("source", source);
    request.putAll(question);
    return others.ask(node.get(), room, request);
  }

  /** Throws if nobody on this node shares the source. */
  static CompletableFuture<Fields> askHere(Room room, String source, Map<String, Object> question) {
    Stage.Holder sharer =
        room.stage
            .sharerOf(source)
            .orElseThrow(() -> RoomException.refused("Nobody is presenting that dataset."));
    if (SuspectValues.REQUEST.equals(question.get("kind"))) {
      sharer = checkerOf(room, source);
    }
    Map<String, Object> request = Fields.object("room", sharer.seat().name(), "source", source);
    request.putAll(question);
    return sharer.feeder().ask(request);
  }

  /** The other node where that source is shared or was last shown, unless it is shared here. */
  static Optional<String> nodeWith(Room room, String source) {
    return room.views().entrySet().stream()
        .filter(view -> sharesOrShows(view.getValue(), source))
        .max(Comparator.comparing(view -> view.getValue().shared().contains(source)))
        .map(Map.Entry::getKey)
        .filter(node -> room.stage.sharerOf(source).isEmpty());
  }

  private static boolean sharesOrShows(RoomView view, String source) {
    return view.shared().contains(source)
        || (!source.isEmpty() && view.showing().source().equals(source));
  }

  private static int index(Fields answer) {
    return Fields.index(answer.get("index"), "index");
  }
}
