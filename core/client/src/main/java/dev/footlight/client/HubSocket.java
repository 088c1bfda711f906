package dev.footlight.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket to the hub, until it breaks. All but the listener's methods run on the serial
 * executor.
 */
final class HubSocket implements WebSocket.Listener {
  /** What the socket's owner is told. */
  interface Owner {
    void onEvent(String name, Fields value);

    /** All that has arrived so far has been passed on. */
    void onPause();

    /** {@code farewell} is the server's reason, if it said not to come back. */
    void onLost(HubSocket socket, Optional<String> farewell);
  }

  private static final HubFormat FORMAT = HubFormat.MESSAGEPACK;
  private static final Duration PING = Duration.ofSeconds(5);
  // The server pings every 10 s, and a dead line must be noticed within 30.
  private static final long SILENCE_NANOS = SECONDS.toNanos(22);
  private static final int CHUNK_BYTES = 256 << 10;
  // The JDK's client misses the end of the line if it comes while nothing is asked for.
  private static final int PIECES_AHEAD = 16;

  private final SerialExecutor serial;
  private final Deliveries deliveries;
  private final Owner owner;
  private final HubReader reader = new HubReader();
  private final Map<String, CompletableFuture<Fields>> calls = new LinkedHashMap<>();
  private final Queue<ByteBuffer> unsent = new ArrayDeque<>();
  private final CompletableFuture<HubSocket> ready = new CompletableFuture<>();
  private @Nullable WebSocket socket;
  private Cancellable timer = () -> {};
  private volatile long heardAt = System.nanoTime();
  private final AtomicInteger held = new AtomicInteger();
  private long lastId;
  private boolean sending;
  private boolean lost;

  private HubSocket(SerialExecutor serial, Deliveries deliveries, Owner owner) {
    this.serial = serial;
    this.deliveries = deliveries;
    this.owner = owner;
  }

  /** Completes, on the serial executor, once the handshake is through. */
  static CompletableFuture<HubSocket> open(
      Http http, String token, SerialExecutor serial, Deliveries deliveries, Owner owner) {
    HubSocket hub = new HubSocket(serial, deliveries, owner);
    return http.openHub(token, hub)
        .whenCompleteAsync((socket, error) -> {}, serial)
        .thenCompose(
            socket -> {
              hub.socket = socket;
              hub.write(
                  HubFormat.terminated(Fields.object("protocol", FORMAT.protocol(), "version", 1)));
              hub.timer = serial.after(PING, hub::beat);
              return hub.ready;
            });
  }

  static RoomException offline() {
    return new RoomException(RoomException.Reason.OFFLINE, "The server is out of reach.");
  }

  CompletableFuture<Fields> call(String method, List<?> arguments) {
    if (lost) {
      return failedFuture(offline());
    }
    String id = Long.toString(++lastId);
    byte[] bytes = FORMAT.encode(new HubMessage.Invocation(id, method, arguments));
    if (bytes.length > HubReader.MOST_BYTES) {
      return failedFuture(RoomException.refused(HubReader.TOO_LARGE));
    }
    CompletableFuture<Fields> result = new CompletableFuture<>();
    calls.put(id, result);
    write(bytes);
    return result;
  }

  /** Says goodbye after what is queued, and waits for nothing. */
  void close() {
    write(FORMAT.encode(new HubMessage.Close(null, false)));
    finish(Optional.empty());
    serial.after(Duration.ofSeconds(1), requireNonNull(socket)::abort);
  }

  @Override
  public void onOpen(WebSocket from) {
    from.request(PIECES_AHEAD);
  }

  @Override
  public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
    received(from, ByteBuffer.allocate(data.remaining()).put(data).flip());
    return null;
  }

  /** Only a refused handshake comes as text. */
  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
    received(from, UTF_8.encode(data.toString()));
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    serial.execute(() -> lose(Optional.empty()));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    serial.execute(() -> lose(Optional.empty()));
  }

  private void received(WebSocket from, ByteBuffer bytes) {
    heardAt = System.nanoTime();
    serial.execute(
        () -> {
          read(bytes);
          held.incrementAndGet();
          // While the UI thread is behind nothing more is asked for, and the server feeds us from
          // its log later.
          deliveries.whenRoom(() -> readOn(from));
        });
  }

  private void readOn(WebSocket from) {
    heardAt = System.nanoTime();
    int pieces = held.getAndSet(0);
    if (pieces > 0) {
      from.request(pieces);
    }
  }

  private void read(ByteBuffer bytes) {
    reader.add(bytes);
    try {
      for (HubMessage message = reader.next(); message != null && !lost; message = reader.next()) {
        handle(message);
      }
    } catch (RuntimeException e) {
      System.getLogger(RoomClient.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "The server sent what cannot be read: " + Failures.describe(e));
      lose(Optional.empty());
    }
    owner.onPause();
  }

  private void handle(HubMessage message) {
    if (message instanceof HubMessage.Invocation event) {
      // Every event that we know is one object; a newer server's may be anything.
      if (!event.arguments().isEmpty() && event.arguments().get(0) instanceof Map<?, ?> value) {
        owner.onEvent(event.target(), Fields.of(value, "event"));
      }
    } else if (message instanceof HubMessage.Completion done) {
      // Events keep their place before the completions that follow them.
      owner.onPause();
      CompletableFuture<Fields> call = calls.remove(done.id());
      if (call != null && done.error() != null) {
        call.completeExceptionally(Refusals.read(done.error()));
      } else if (call != null) {
        call.complete(Fields.of(done.result(), "result"));
      }
    } else if (message instanceof HubMessage.Unusable unusable && unusable.id() != null) {
      handle(new HubMessage.Completion(unusable.id(), unusable.reason(), null));
    } else if (message instanceof HubMessage.Close close) {
      lose(
          close.allowReconnect()
              ? Optional.empty()
              : Optional.of(requireNonNullElse(close.error(), "The server hung up.")));
    } else if (message instanceof HubMessage.Handshake answer) {
      if (answer.fields().has("error")) {
        throw RoomException.refused(answer.fields().text("error"));
      }
      reader.use(FORMAT);
      ready.complete(this);
    }
  }

  private void beat() {
    if (held.get() == 0 && System.nanoTime() - heardAt > SILENCE_NANOS) {
      lose(Optional.empty());
    } else if (!lost) {
      write(FORMAT.encode(new HubMessage.Ping()));
      timer = serial.after(PING, this::beat);
    }
  }

  private void write(byte[] bytes) {
    unsent.add(ByteBuffer.wrap(bytes));
    if (!sending) {
      sending = true;
      // After the calls that are already queued, so that they share a write.
      serial.execute(this::sendSome);
    }
  }

  private void sendSome() {
    sending = !unsent.isEmpty();
    if (!sending) {
      return;
    }
    ByteBuffer chunk =
        ByteBuffer.allocate(
            (int)
                Math.min(
                    CHUNK_BYTES,
                    unsent.stream().limit(1024).mapToLong(ByteBuffer::remaining).sum()));
    while (chunk.hasRemaining()) {
      ByteBuffer next = unsent.element();
      int count = Math.min(chunk.remaining(), next.remaining());
      chunk.put(next.slice(next.position(), count));
      if (!next.position(next.position() + count).hasRemaining()) {
        unsent.remove();
      }
    }
    var unused =
        requireNonNull(socket)
            .sendBinary(chunk.flip(), true)
            .whenCompleteAsync(
                (sent, error) -> {
                  if (error == null) {
                    sendSome();
                  } else {
                    lose(Optional.empty());
                  }
                },
                serial);
  }

  private void lose(Optional<String> farewell) {
    unsent.clear();
    if (socket != null) {
      socket.abort();
    }
    finish(farewell);
  }

  private void finish(Optional<String> farewell) {
    if (lost) {
      return;
    }
    lost = true;
    timer.cancel();
    owner.onPause();
    owner.onLost(this, farewell);
    ready.completeExceptionally(offline());
    List.copyOf(calls.values()).forEach(call -> call.completeExceptionally(offline()));
    calls.clear();
  }
}
