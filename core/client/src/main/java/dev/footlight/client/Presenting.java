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
    @Nullable SharedDataset shared;
    @Nullable Frame lastShown;
    boolean holds;
    // It took the stage and has not left it, though another may lead now.
    boolean answers;
    // A new socket has lost nothing in the server's eyes, so its Show would push a new presenter
    // off.
    boolean mustAsk;

    Role(String room) {
      this.room = room;
    }

    void stopSharing() {
      if (shared != null) {
        shared.stop();
        shared = null;
      }
    }
  }

  private final HubLine line;
  private final Executor executor;
  private final @Nullable SuspectFinder finder;
  private final Map<String, Role> roles = new HashMap<>();
  private long socketsLost;

  Presenting(HubLine line, Executor executor, @Nullable SuspectFinder finder) {
    this.finder = finder;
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
              role.answers = true;
              role.lastShown = frame.toBuilder().source(id.source()).index(id.index()).build();
              if (role.shared != null) {
                role.shared.frameShown();
              }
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
    role.answers = false;
    return line.call("LeaveStage", room)
        .whenComplete(
            (left, error) -> {
              role.holds = false;
              role.answers = false;
              role.lastShown = null;
            });
  }

  void share(String room, Dataset dataset) {
    Role role = role(room);
    role.stopSharing();
    role.shared = new SharedDataset(dataset, finder, executor);
    offer(role);
  }

  private void offer(Role role) {
    if (role.shared != null) {
      line.tell("Share", role.room, role.shared.offer(role.answers));
    }
  }

  void stopSharing(String room, Dataset dataset) {
    Role role = role(room);
    if (role.shared != null && dataset.equals(role.shared.dataset)) {
      role.stopSharing();
      line.tell("Share", room);
    }
  }

  @Override
  public void onClosed(RoomException reason) {
    roles.values().forEach(Role::stopSharing);
  }

  @Override
  public void onLost() {
    socketsLost++;
    roles.values().forEach(role -> role.mustAsk = true);
  }

  @Override
  public void onConnected() {
    for (Role role : roles.values()) {
      offer(role);
      if (role.holds) {
        var unused = role.lastShown == null ? take(role, true) : show(role.room, role.lastShown);
      }
    }
  }

  @Override
  public void onEvent(String name, Fields value) {
    if (name.equals("request")) {
      SharedDataset shared = role(value.text("room")).shared;
      long lostBefore = socketsLost;
      executor.execute(
          () -> {
            Map<String, Object> answer = answer(shared, value);
            line.serial.execute(() -> send(value, answer, lostBefore));
          });
    }
  }

  /** Each socket numbers its requests afresh, so on the next one this would answer another. */
  private void send(Fields request, Map<String, Object> answer, long lostBefore) {
    if (socketsLost == lostBefore) {
      line.tell("Answer", request.whole("request", 0), answer);
    }
  }

  private static Map<String, Object> answer(@Nullable SharedDataset shared, Fields request) {
    try {
      if (shared == null || !shared.dataset.source().equals(request.text("source"))) {
        throw RoomException.refused("Nobody is presenting that dataset.");
      }
      return shared.answer(request);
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
              role.answers = true;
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
