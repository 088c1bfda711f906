package dev.footlight.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.Json;
import dev.footlight.scheduler.support.Wait;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A hub client with no cleverness, so that a test sees what the server really sends. */
public final class Peer implements WebSocket.Listener, AutoCloseable {
  /** An error completion. */
  public static final class Refused extends RuntimeException {
    Refused(String error) {
      super(error);
    }
  }

  public final Link link;
  public final CompletableFuture<Fields> closeMessage = new CompletableFuture<>();
  public final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Map<String, CompletableFuture<Fields>> calls = new ConcurrentHashMap<>();
  private final Map<String, List<Fields>> events = new ConcurrentHashMap<>();
  private final Map<String, Consumer<Fields>> handlers = new ConcurrentHashMap<>();
  private final StringBuilder partial = new StringBuilder();
  private final AtomicInteger ids = new AtomicInteger();
  private final WebSocket socket;
  private volatile boolean reading = true;

  public Peer(Link link) {
    this(link, "");
  }

  public Peer(Link link, String query) {
    this.link = link;
    socket =
        Wait.get(
            Web.HTTP
                .newWebSocketBuilder()
                .header("Authorization", "Bearer " + link.secret())
                .buildAsync(
                    URI.create("ws://" + link.server().getAuthority() + "/hub" + query), this));
    send(Map.of("protocol", "json", "version", 1));
  }

  public Fields call(String target, Object... arguments) {
    return Wait.get(start(target, arguments));
  }

  public CompletableFuture<Fields> start(String target, Object... arguments) {
    return start(1, target, arguments);
  }

  public CompletableFuture<Fields> start(int type, String target, Object... arguments) {
    var id = Integer.toString(ids.incrementAndGet());
    var result = new CompletableFuture<Fields>();
    calls.put(id, result);
    send(
        Map.of(
            "type", type, "invocationId", id, "target", target, "arguments", List.of(arguments)));
    return result;
  }

  /** Why the call is refused. */
  public String refusal(String target, Object... arguments) {
    var error = catchThrowable(() -> call(target, arguments));
    assertThat(error).as(target).isInstanceOf(Refused.class);
    return error.getMessage();
  }

  public void send(Object message) {
    sendBytes(HubFormat.terminated(message));
  }

  /** Calls with arguments that are JSON already. The id comes last, as the stock client has it. */
  public CompletableFuture<Fields> startWithJson(String target, String arguments) {
    var id = Integer.toString(ids.incrementAndGet());
    var result = new CompletableFuture<Fields>();
    calls.put(id, result);
    var call = "{\"arguments\":[%s],\"invocationId\":\"%s\",\"target\":\"%s\",\"type\":1}\u001e";
    sendBytes(call.formatted(arguments, id, target).getBytes(UTF_8));
    return result;
  }

  private synchronized void sendBytes(byte[] bytes) {
    // As binary, because the JDK's client garbles the frames of a very long text.
    Wait.get(socket.sendBinary(ByteBuffer.wrap(bytes), true));
  }

  /** Events with a handler are not kept. */
  public void on(String event, Consumer<Fields> handler) {
    handlers.put(event, handler);
  }

  /** Gives that frame for every request. */
  public void answerWith(Map<String, ?> frame) {
    on("request", request -> ForkJoinPool.commonPool().execute(() -> answer(request, frame)));
  }

  private void answer(Fields request, Map<String, ?> frame) {
    var arguments = List.of(request.whole("request", 0), Map.of("frame", frame));
    send(Map.of("type", 1, "target", "Answer", "arguments", arguments));
  }

  public List<Fields> seen(String event) {
    return List.copyOf(events.getOrDefault(event, List.of()));
  }

  /** Waits for that many events of the kind. */
  public List<Fields> seen(String event, int count) {
    Wait.until(() -> seen(event).size() >= count);
    return seen(event);
  }

  /** Waits until the newest event of the kind passes the test. */
  public Fields latest(String event, Predicate<Fields> test) {
    Wait.until(() -> seen(event).stream().reduce((a, b) -> b).filter(test).isPresent());
    return seen(event).stream().filter(test).reduce((a, b) -> b).orElseThrow();
  }

  public void setReading(boolean now) {
    reading = now;
    socket.request(1);
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      Stream.of(partial.toString().split("\u001e"))
          .forEach(one -> receive(Json.readObject(one.getBytes(UTF_8))));
      partial.setLength(0);
    }
    if (reading) {
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    onError(
        from,
        new IOException(
            "The server hung up: "
                + closeMessage.thenApply(message -> message.text("error")).getNow(reason)));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    ended.complete(true);
    calls.values().forEach(call -> call.completeExceptionally(error));
  }

  private void receive(Fields message) {
    switch (message.index("type", 0)) {
      case 1 -> deliver(message.text("target"), message.objects("arguments").get(0));
      case 3 -> {
        var call = calls.remove(message.text("invocationId"));
        if (message.has("error")) {
          call.completeExceptionally(new Refused(message.text("error")));
        } else {
          call.complete(message.fields("result"));
        }
      }
      case 7 -> closeMessage.complete(message);
      default -> {}
    }
  }

  private void deliver(String kind, Fields event) {
    handlers.getOrDefault(kind, unhandled -> keep(kind, unhandled)).accept(event);
  }

  private void keep(String kind, Fields event) {
    events
        .computeIfAbsent(kind, name -> Collections.synchronizedList(new ArrayList<>()))
        .add(event);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
