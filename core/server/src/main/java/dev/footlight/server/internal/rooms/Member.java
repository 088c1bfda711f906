package dev.footlight.server.internal.rooms;

import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.store.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A member while the server runs. Guests and the server itself are members too, with an id below 1.
 */
public final class Member {
  private static final int MOST_CONNECTIONS = 1_000;

  final long id;
  private final String name;
  private final Set<Consumer<String>> connections = new HashSet<>(2);
  boolean host;
  boolean revoked;
  List<String> tokenHashes = List.of();
  int roomsMade;
  int subscriptions;
  @Nullable Bucket messages;
  @Nullable Bucket steps;
  @Nullable Bucket carried;

  Member(long id, String name) {
    this.id = id;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public boolean isHost() {
    return host;
  }

  public boolean isRevoked() {
    return revoked;
  }

  public boolean isOnline() {
    return !connections.isEmpty();
  }

  /** Counts a connection until cancelled. {@code hangUp} is given the reason if its token ends. */
  public Cancellable connect(Consumer<String> hangUp) {
    if (connections.size() >= MOST_CONNECTIONS) {
      throw Refusals.tryLater("A member is limited to 1,000 connections.");
    }
    connections.add(hangUp);
    return () -> connections.remove(hangUp);
  }

  void hangUp(String reason) {
    List.copyOf(connections).forEach(connection -> connection.accept(reason));
  }

  Entry.Sender asSender() {
    return new Entry.Sender(id, name, host);
  }
}
