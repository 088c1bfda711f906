package dev.footlight.server.internal.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.MsgPack;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.rooms.Loop;
import io.nats.client.Connection;
import io.nats.client.Dispatcher;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Notes and requests between nodes, of any size, over core NATS. One node's arrive in order, or not
 * at all. For the server's loop.
 */
final class Bus {
  /** The result is the answer, if the sender asked for one. */
  interface Handler {
    CompletableFuture<?> handle(String from, Fields body);
  }

  static final String ALL = "all";
  static final CompletableFuture<?> DONE = completedFuture(Map.of());
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private record Partial(ByteBuffer bytes, Claim claim, int next) {}

  private final Connection nats;
  private final String prefix;
  private final String node;
  private final Loop loop;
  private final Map<String, Handler> handlers = new HashMap<>();
  private final Map<Long, CompletableFuture<Fields>> asked = new HashMap<>();
  private final Map<String, Partial> partials = new HashMap<>();
  private long requests;

  Bus(Connection nats, String lane, String node, Loop loop) {
    this.nats = nats;
    this.prefix = "footlight." + lane + ".";
    this.node = node;
    this.loop = loop;
  }

  void on(String kind, Handler handler) {
    handlers.put(kind, handler);
  }

  /** Subjects are {@code footlight.LANE.TO.FROM}. Blocks until NATS knows of the subscriptions. */
  void listen() throws InterruptedException, TimeoutException {
    Dispatcher dispatcher =
        nats.createDispatcher(
            message ->
                receive(
                    message.getSubject().substring(message.getSubject().lastIndexOf('.') + 1),
                    message.getData()));
    dispatcher.subscribe(prefix + node + ".*").subscribe(prefix + ALL + ".*");
    dispatcher.setPendingLimits(-1, 512L << 20);
    nats.flush(Duration.ofSeconds(10));
  }

  void tell(String to, String kind, Object body) {
    send(to, Fields.object("kind", kind, "body", body));
  }

  CompletableFuture<Fields> ask(String to, String kind, Object body, Duration patience) {
    long id = ++requests;
    CompletableFuture<Fields> answer = new CompletableFuture<>();
    asked.put(id, answer);
    boolean sent = send(to, Fields.object("kind", kind, "body", body, "ask", id));
    Cancellable timer =
        loop.after(
            sent ? patience : Duration.ZERO,
            () ->
                answer.completeExceptionally(
                    Refusals.tryLater("The server that has the presenter did not answer.")));
    return answer.whenComplete(
        (fields, error) -> {
          asked.remove(id);
          timer.cancel();
        });
  }

  void forget(String other) {
    Partial dropped = partials.remove(other);
    if (dropped != null) {
      dropped.claim().close();
    }
  }

  private boolean send(String to, Object envelope) {
    byte[] bytes = MsgPack.write(envelope);
    try {
      int most = (int) Math.min(512 << 10, nats.getMaxPayload() - 1024);
      int count = (bytes.length + most - 1) / most;
      for (int i = 0; i < count; i++) {
        int size = Math.min(most, bytes.length - i * most);
        nats.publish(
            prefix + to + "." + node,
            ByteBuffer.allocate(HEADER_BYTES + size)
                .putInt(i)
                .putInt(count)
                .put(bytes, i * most, size)
                .array());
      }
      if (bytes.length > ImageBudget.SMALL) {
        countUntilSent(bytes.length);
      }
      return true;
    } catch (IllegalStateException disconnected) {
      return false;
    }
  }

  private void countUntilSent(int bytes) {
    Claim queued = loop.budget().open();
    queued.add(bytes);
    var unused =
        CompletableFuture.runAsync(this::flush)
            .whenCompleteAsync((sent, error) -> queued.close(), loop.thread());
  }

  private void flush() {
    try {
      nats.flush(ImageBudget.PATIENCE);
    } catch (TimeoutException e) {
      // Whoever asked has a time limit too.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** On the NATS client's thread. */
  private void receive(String from, byte[] piece) {
    if (ByteBuffer.wrap(piece).getInt(Integer.BYTES) == 1) {
      Fields envelope = MsgPack.readObject(Arrays.copyOfRange(piece, HEADER_BYTES, piece.length));
      loop.thread().execute(() -> handle(from, envelope));
    } else {
      loop.thread().execute(() -> collect(from, ByteBuffer.wrap(piece)));
    }
  }

  private void collect(String from, ByteBuffer piece) {
    int index = piece.getInt();
    int count = piece.getInt();
    if (index == 0) {
      begin(from, count * piece.remaining());
    }
    Partial partial = partials.get(from);
    if (partial == null || partial.next() != index) {
      forget(from);
    } else if (index + 1 < count) {
      partials.put(from, new Partial(partial.bytes().put(piece), partial.claim(), index + 1));
    } else {
      forget(from);
      handle(from, MsgPack.readObject(partial.bytes().put(piece).array()));
    }
  }

  /**
   * The pieces cannot be held back, so with no room they are dropped, and the sender tries again.
   */
  private void begin(String from, int mostBytes) {
    forget(from);
    Claim claim = loop.budget().open();
    ByteBuffer bytes = claim.takeNow(2L * mostBytes) ? allocate(mostBytes) : null;
    if (bytes == null) {
      claim.close();
      var unused = loop.budget().ranOut("a frame from another node was dropped");
    } else {
      partials.put(from, new Partial(bytes, claim, 0));
    }
  }

  private static @Nullable ByteBuffer allocate(int bytes) {
    try {
      return ByteBuffer.allocate(bytes);
    } catch (OutOfMemoryError e) {
      return null;
    }
  }

  private void handle(String from, Fields envelope) {
    CompletableFuture<Fields> waiting = asked.get(envelope.whole("answers", 0));
    Handler handler = handlers.get(envelope.text("kind"));
    if (waiting != null && envelope.has("error")) {
      waiting.completeExceptionally(Refusals.read(envelope.text("error")));
    } else if (waiting != null) {
      waiting.complete(envelope.fields("body"));
    } else if (handler != null) {
      var unused =
          completedFuture(envelope.fields("body"))
              .thenCompose(body -> handler.handle(from, body))
              .whenComplete((body, error) -> answerIfAsked(from, envelope, body, error));
    }
  }

  private void answerIfAsked(
      String node, Fields envelope, @Nullable Object body, @Nullable Throwable error) {
    if (envelope.has("ask")) {
      String reason = error == null ? null : Failures.describe(error);
      send(node, Fields.object("answers", envelope.get("ask"), "body", body, "error", reason));
    }
  }
}
