package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The presenter's side: holding stages across dropped lines, and answering viewers' requests. */
final class Presenting implements HubLine.Part {
  /** What this client does on one room's stage. */
  private static final class Role {
    final String room;
    @Nullable Dataset dataset;
    @Nullable Frame lastShown;
    boolean holds;
    // A new socket has lost nothing in the server's eyes, so its Show would push a new presenter
    // off.
    boolean mustAsk;

    Role(String room) {
      this.room = room;
    }
  }

  private final HubLine line;
  private final Executor executor;
  private final Map<String, Role> roles = new HashMap<>();

  Presenting(HubLine line, Executor executor) {
    this.line = line;
    this.executor = executor;
  }

  CompletableFuture<FrameId> show(String room, Frame frame) {
    Rules.checkImageBytes(frame.image().length);
    Role role = role(room);
    Supplier<CompletableFuture<Fields>> send =
        () -> line.call("Show", room, FrameValues.write(frame));
    return noteLoss(
            role, role.mustAsk ? take(role, true).thenCompose(taken -> send.get()) : send.get())
        .thenApply(
            result -> {
              FrameId id = FrameValues.readId(result);
              role.holds = true;
              role.lastShown = frame.toBuilder().source(id.source()).index(id.index()).build();
              return id;
            });
  }

  CompletableFuture<Fields> take(String room) {
    Role role = role(room);
    role.mustAsk &= !line.isConnected();
    return take(role, false);
  }

  CompletableFuture<Fields> leave(String room) {
    Role role = role(room);
    role.holds = false;
    return line.call("LeaveStage", room)
        .whenComplete(
            (left, error) -> {
              role.holds = false;
              role.lastShown = null;
            });
  }

  void share(String room, Dataset dataset) {
    role(room).dataset = dataset;
    line.tell("Share", room, Map.of("source", dataset.source()));
  }

  void stopSharing(String room, Dataset dataset) {
    if (dataset.equals(role(room).dataset)) {
      role(room).dataset = null;
      line.tell("Share", room);
    }
  }

  @Override
  public void onLost() {
    roles.values().forEach(role -> role.mustAsk = true);
  }

  @Override
  public void onConnected() {
    for (Role role : roles.values()) {
      if (role.dataset != null) {
        share(role.room, role.dataset);
      }
      if (role.holds) {
        var unused = role.lastShown == null ? take(role, true) : show(role.room, role.lastShown);
      }
    }
  }

  @Override
  public void onEvent(String name, Fields value) {
    if (name.equals("request")) {
      Dataset dataset = role(value.text("room")).dataset;
      executor.execute(
          () -> {
            Map<String, Object> answer = answer(dataset, value);
            line.serial.execute(() -> line.tell("Answer", value.whole("request", 0), answer));
          });
    }
  }

  private static Map<String, Object> answer(@Nullable Dataset dataset, Fields request) {
    try {
      if (dataset == null || !dataset.source().equals(request.text("source"))) {
        throw RoomException.refused("Nobody is presenting that dataset.");
      }
      if (request.has("name")) {
        return Map.of(
            "index",
            dataset
                .find(request.text("name"))
                .orElseThrow(() -> RoomException.refused("No frame has that name.")));
      }
      int index = request.index("index", 0);
      if (index >= dataset.size()) {
        throw RoomException.refused(
            "Frame " + index + " is not available: the dataset has " + dataset.size() + " frames.");
      }
      return Map.of("frame", FrameValues.write(DatasetPresenter.frameOf(dataset, index)));
    } catch (RuntimeException e) {
      // Other failures may name the presenter's files.
      return Map.of(
          "error",
          e instanceof RoomException
              ? Failures.describe(e)
              : "The presenter could not read that frame.");
    }
  }

  private CompletableFuture<Fields> take(Role role, boolean ifFree) {
    return noteLoss(role, line.call("TakeStage", role.room, Map.of("ifFree", ifFree)))
        .thenApply(
            taken -> {
              role.holds = true;
              role.mustAsk = false;
              return taken;
            });
  }

  private static CompletableFuture<Fields> noteLoss(Role role, CompletableFuture<Fields> call) {
    return call.whenComplete(
        (result, error) ->
            role.holds &=
                error == null || !RoomException.is(error, RoomException.Reason.STAGE_TAKEN));
  }

  private Role role(String room) {
    return roles.computeIfAbsent(Rules.roomKey(room), key -> new Role(room));
  }
}
