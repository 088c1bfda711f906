package dev.footlight.server.internal.hub;

import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.rooms.Services;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** All connections of the hub. */
public final class Hub {
  final Services services;
  final HubMethods methods;
  private final Map<String, HubConnection> connections = new HashMap<>();
  private boolean stopping;

  public Hub(Services services) {
    this.services = services;
    methods = new HubMethods(services.rooms);
    new RoomMethods(services).addTo(methods);
    new ChatMethods(services.chat).addTo(methods);
    new StageMethods(services).addTo(methods);
    new ReviewMethods(services).addTo(methods);
    new HostingMethods(services.members, services.rooms).addTo(methods);
    sweepLater();
  }

  public HubConnection open(Member member) {
    if (stopping) {
      throw Refusals.tryLater("The server is stopping.");
    }
    HubConnection connection = new HubConnection(this, member);
    connections.put(connection.token, connection);
    return connection;
  }

  /** Only its own member finds a connection. */
  public Optional<HubConnection> find(Member member, String token) {
    return Optional.ofNullable(connections.get(token))
        .filter(connection -> connection.member.equals(member));
  }

  /** In a cluster, a client may have negotiated with another node. */
  public boolean isOneOfMany() {
    return services.others.exist();
  }

  public int size() {
    return connections.size();
  }

  public boolean isStopping() {
    return stopping;
  }

  /**
   * Takes no more calls, finishes those it has within {@code patience}, then tells clients to
   * reconnect.
   */
  public CompletableFuture<Void> stop(Duration patience) {
    stopping = true;
    CompletableFuture<Void> stopped = new CompletableFuture<>();
    closeWhenIdle(System.nanoTime() + patience.toNanos(), stopped);
    return stopped;
  }

  void forget(HubConnection connection) {
    connections.remove(connection.token);
  }

  private void closeWhenIdle(long deadline, CompletableFuture<Void> stopped) {
    if (System.nanoTime() - deadline < 0
        && !connections.values().stream().allMatch(HubConnection::isIdle)) {
      services.loop.after(Duration.ofMillis(10), () -> closeWhenIdle(deadline, stopped));
    } else {
      List.copyOf(connections.values())
          .forEach(connection -> connection.close("The server is stopping.", true));
      stopped.complete(null);
    }
  }

  private void sweepLater() {
    services.loop.after(
        Duration.ofSeconds(1),
        () -> {
          sweepLater();
          long now = System.nanoTime();
          List.copyOf(connections.values()).forEach(connection -> connection.checkLiveness(now));
        });
  }
}
