package dev.footlight.server.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.server.internal.hub.Hub;
import dev.footlight.server.internal.hub.HubConnection;
import dev.footlight.server.internal.hub.Transport;
import dev.footlight.server.internal.store.Secrets;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** SignalR's transport protocol: negotiation, and attaching a transport to a connection. */
final class HubRoutes {
  private static final List<String> BOTH = List.of("Text", "Binary");
  private static final List<Object> TRANSPORTS =
      List.of(
          Fields.object("transport", "WebSockets", "transferFormats", BOTH),
          Fields.object("transport", "ServerSentEvents", "transferFormats", List.of("Text")),
          Fields.object("transport", "LongPolling", "transferFormats", BOTH));

  private final Hub hub;

  HubRoutes(Hub hub) {
    this.hub = hub;
  }

  List<Route> routes() {
    return List.of(
        Route.plain("POST /hub/negotiate", this::negotiate),
        Route.plain("GET /hub/?", this::connect),
        Route.of("POST /hub/?", HubReader.MOST_BYTES, HubRoutes::posted).streaming(this::post),
        Route.plain(
            "DELETE /hub/?",
            exchange -> {
              find(exchange).end();
              exchange.empty(202);
            }));
  }

  private void negotiate(Exchange exchange) {
    String token = hub.open(exchange.member()).token();
    boolean first = exchange.query("negotiateVersion").matches("0*");
    exchange.json(
        200,
        Fields.object(
            "negotiateVersion",
            first ? 0 : 1,
            "connectionId",
            first ? token : Secrets.create(),
            "connectionToken",
            first ? null : token,
            "availableTransports",
            TRANSPORTS));
  }

  private void connect(Exchange exchange) {
    boolean webSocket = exchange.header(HttpHeaderNames.UPGRADE).equalsIgnoreCase("websocket");
    boolean eventStream = exchange.header(HttpHeaderNames.ACCEPT).contains("text/event-stream");
    if (webSocket && !exchange.header(HttpHeaderNames.SEC_WEBSOCKET_VERSION).equals("13")) {
      throw new HttpError(426, "The WebSocket version must be 13.");
    }
    String id = exchange.query("id");
    boolean isNew =
        id.isEmpty() || (hub.isOneOfMany() && hub.find(exchange.member(), id).isEmpty());
    HubConnection connection = webSocket && isNew ? hub.open(exchange.member()) : find(exchange);
    Transport attached = connection.transport().orElse(null);
    if (attached instanceof LongPolling polling && !webSocket && !eventStream) {
      polling.poll(exchange);
    } else if (attached != null) {
      throw new HttpError(409, "That connection already has a transport.");
    } else if (webSocket) {
      WebSocketTransport.open(exchange, connection);
    } else if (eventStream) {
      EventStream.open(exchange, connection);
    } else {
      connection.attach(new LongPolling(connection));
      exchange.empty(200);
    }
  }

  private Body post(Exchange exchange) {
    HubConnection connection = find(exchange);
    if (!(connection.transport().orElse(null) instanceof PostedTransport transport)) {
      throw new HttpError(405, "Only event streams and long polling take posts.");
    }
    return transport.newPost();
  }

  private static CompletableFuture<?> posted(Exchange exchange) {
    exchange.empty(200);
    return completedFuture(true);
  }

  private HubConnection find(Exchange exchange) {
    if (exchange.query("id").isEmpty()) {
      throw new HttpError(400, "This needs the 'id' from /hub/negotiate.");
    }
    return hub.find(exchange.member(), exchange.query("id"))
        .orElseThrow(() -> new HttpError(404, "There is no connection with that id."));
  }
}
