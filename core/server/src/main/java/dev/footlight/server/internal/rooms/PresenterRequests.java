package dev.footlight.server.internal.rooms;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Questions that only a source's presenter can answer, on whichever node it is. */
public final class PresenterRequests {
  private final OtherNodes others;

  PresenterRequests(OtherNodes others) {
    this.others = others;
  }

  /** The index of the frame with that name. */
  public CompletableFuture<Integer> indexOf(Room room, String source, String name) {
    return ask(room, source, Map.of("name", name)).thenApply(PresenterRequests::index);
  }

  CompletableFuture<Integer> indexHere(Room room, String source, String name) {
    return askHere(room, source, Map.of("name", name)).thenApply(PresenterRequests::index);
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
