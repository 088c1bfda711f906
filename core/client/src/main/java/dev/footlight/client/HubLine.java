package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.ConnectionState;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.Cancellable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The line to the server, across the sockets that come and go. For the serial executor. */
final class HubLine implements HubSocket.Owner {
  /** A part of the client that lives on the line. */
  interface Part {
    default void onConnected() {}

    default void onLost() {}

    default void onClosed(RoomException reason) {}

    default void onEvent(String name, Fields value) {}

    default void onPause() {}
  }

  private static final long FIRST_WAIT_MILLIS = 200;
  private static final long LONGEST_WAIT_MILLIS = 5_000;

  final Http http;
  final String token;
  final SerialExecutor serial;
  final Deliveries deliveries;
  final Watched<ConnectionState> state;
  private final List<Part> parts = new ArrayList<>();
  private final Set<Part> delayed = new HashSet<>();
  private @Nullable HubSocket socket;
  private @Nullable RoomException closed;
  private Cancellable retry = () -> {};

  HubLine(Http http, String token, SerialExecutor serial, Deliveries deliveries) {
    this.http = http;
    this.token = token;
    this.serial = serial;
    this.deliveries = deliveries;
    this.state = new Watched<>(deliveries, serial);
  }

  <P extends Part> P add(P part) {
    parts.add(part);
    return part;
  }

  /** One attempt. Once one has succeeded, the line keeps itself up. */
  CompletableFuture<Void> connect() {
    return HubSocket.open(http, token, serial, deliveries, this)
        .thenAccept(
            opened -> {
              if (closed != null) {
                opened.close();
                return;
              }
              socket = opened;
              delayed.clear();
              state.set(ConnectionState.CONNECTED);
              parts.forEach(Part::onConnected);
            });
  }

  boolean isConnected() {
    return socket != null;
  }

  /** Says whether that part has something that the server cannot store at present. */
  void setDelayed(Part part, boolean waits) {
    boolean changed = waits ? delayed.add(part) : delayed.remove(part);
    if (changed && isConnected()) {
      state.set(delayed.isEmpty() ? ConnectionState.CONNECTED : ConnectionState.DELAYED);
    }
  }

  Optional<RoomException> closedBy() {
    return Optional.ofNullable(closed);
  }

  CompletableFuture<Fields> call(String method, Object... arguments) {
    return socket == null
        ? failedFuture(closedBy().orElseGet(HubSocket::offline))
        : socket.call(method, List.of(arguments));
  }

  /** A call whose outcome does not matter. */
  void tell(String method, Object... arguments) {
    var unused = call(method, arguments);
  }

  /** From any thread: runs the work in order with other calls, and completes on the UI thread. */
  <T extends @Nullable Object> CompletableFuture<T> submit(Supplier<CompletableFuture<T>> work) {
    CompletableFuture<T> result = deliveries.ui.newFuture();
    serial.execute(
        () -> deliveries.forward(completedFuture(work).thenCompose(Supplier::get), result));
    return result;
  }

  void close(RoomException reason) {
    if (closed == null) {
      closed = reason;
      retry.cancel();
      if (socket != null) {
        socket.close();
      }
      state.set(ConnectionState.CLOSED);
      parts.forEach(part -> part.onClosed(reason));
    }
  }

  @Override
  public void onEvent(String name, Fields value) {
    parts.forEach(part -> part.onEvent(name, value));
  }

  @Override
  public void onPause() {
    parts.forEach(Part::onPause);
  }

  @Override
  public void onLost(HubSocket lost, Optional<String> farewell) {
    if (!lost.equals(socket)) {
      return;
    }
    socket = null;
    farewell.ifPresent(
        reason -> close(new RoomException(RoomException.Reason.NOT_INVITED, reason)));
    if (closed == null) {
      state.set(ConnectionState.RECONNECTING);
      parts.forEach(Part::onLost);
      retryWithin(FIRST_WAIT_MILLIS);
    }
  }

  /** The wait is jittered, so that a restarted server is not met by all its clients at once. */
  private void retryWithin(long millis) {
    Duration wait = Duration.ofMillis(ThreadLocalRandom.current().nextLong(millis / 2, millis));
    retry = serial.after(wait, () -> reconnect(millis));
  }

  private void reconnect(long waited) {
    var unused = connect().whenCompleteAsync((connected, error) -> tried(waited, error), serial);
  }

  private void tried(long waited, @Nullable Throwable error) {
    if (error == null) {
      return;
    }
    if (Failures.unwrap(error) instanceof RoomException refused
        && refused.reason() == RoomException.Reason.NOT_INVITED) {
      close(refused);
    } else if (closed == null) {
      retryWithin(Math.min(waited * 2, LONGEST_WAIT_MILLIS));
    }
  }
}
