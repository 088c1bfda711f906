package dev.footlight.cli.internal;

import dev.footlight.client.RoomClient;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.server.Server;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A terminal command's stay in a room: the client, on the plain-thread scheduler. */
final class Visit implements AutoCloseable {
  final UiScope ui = UiScheduler.onNewThread("footlight-terminal");
  final ExecutorService executor = Executors.newCachedThreadPool();
  final RoomClient rooms;
  final String room;

  Visit(RoomClient.Builder client, String room) {
    this.room = room;
    try {
      rooms = client.connect(executor, ui).join();
    } catch (RuntimeException e) {
      ui.close();
      executor.shutdown();
      throw e;
    }
  }

  static Visit to(String link, JoinOptions joining, DataOption data) {
    Link parsed = joining.inRoom(Link.parse(link));
    return new Visit(joining.client(parsed, data.folder()), parsed.room());
  }

  /** As the server's own member, who is a host. */
  static Visit asServer(Server.Running server) {
    return new Visit(RoomClient.builder(server.serverLink()), Link.LOBBY);
  }

  /** As the server's own member, to share a dataset. */
  static Visit asPresenter(Server.Running server, Path dataFolder) {
    return new Visit(
        RoomClient.builder(server.serverLink())
            .dataFolder(dataFolder)
            .findSuspects(new BackgroundCheck()),
        Link.LOBBY);
  }

  /** Fails when the server shuts this member out, and otherwise never ends. */
  CompletableFuture<Integer> untilShutOut() {
    CompletableFuture<Integer> end = new CompletableFuture<>();
    rooms.watchConnection(
        state -> {
          if (state == ConnectionState.CLOSED) {
            end.completeExceptionally(shutOut());
          }
        });
    return end;
  }

  private static RoomException shutOut() {
    return RoomException.refused(
        "The server no longer accepts this member's token; ask the host for a new link.");
  }

  /** Says when the line goes and comes back. */
  void reportConnection(Consumer<String> report) {
    AtomicReference<ConnectionState> before = new AtomicReference<>(ConnectionState.CONNECTED);
    rooms.watchConnection(
        state -> {
          if (before.getAndSet(state) != state) {
            switch (state) {
              case RECONNECTING -> report.accept("The line is down; reconnecting.");
              case DELAYED ->
                  report.accept("The server cannot store messages at present; they will wait.");
              case CONNECTED -> report.accept("Connected again.");
              case CLOSED -> {}
            }
          }
        });
  }

  @Override
  public void close() {
    rooms.close();
    ui.close();
    executor.shutdown();
  }
}
