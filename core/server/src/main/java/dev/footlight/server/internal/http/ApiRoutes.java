package dev.footlight.server.internal.http;

import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.server.internal.memory.Outgoing;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Seat;
import dev.footlight.server.internal.rooms.Services;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The routes under {@code /api}. */
final class ApiRoutes {
  private final Services services;

  ApiRoutes(Services services) {
    this.services = services;
  }

  List<Route> routes() {
    return List.of(
        Route.of("POST /api/join", Route.SMALL_BODY, this::join).open(),
        Route.of("POST /api/rooms/{room}/frames", HubReader.MOST_BYTES, this::show),
        Route.of("GET /api/rooms/{room}/image/{index}", Route.SMALL_BODY, this::image),
        Route.of(
            "POST /api/rooms/{room}/pictures",
            Limits.IMAGE_BYTES,
            exchange ->
                services
                    .chat
                    .addPicture(seat(exchange), exchange.body(), exchange.claim)
                    .thenAccept(picture -> exchange.json(200, MessageValues.write(picture)))),
        Route.of("GET /api/rooms/{room}/pictures/{id}", Route.SMALL_BODY, this::picture));
  }

  private CompletableFuture<?> join(Exchange exchange) {
    Fields body = Json.readObject(exchange.body());
    String address = ((InetSocketAddress) exchange.channel().remoteAddress()).getHostString();
    return services
        .members
        .join(address, body.text("invite"), body.text("name"))
        .thenAccept(
            joined ->
                exchange.json(200, Fields.object("name", joined.name(), "token", joined.token())));
  }

  private CompletableFuture<?> show(Exchange exchange) {
    return services
        .stage
        .post(
            seat(exchange),
            FrameValues.read(Json.readObject(exchange.body())),
            exchange.query("take").equals("true"),
            exchange.claim)
        .thenAccept(
            shown ->
                exchange.json(
                    200, Fields.object("source", shown.source(), "index", shown.index())));
  }

  private CompletableFuture<?> image(Exchange exchange) {
    Room room = seat(exchange).room();
    String source =
        exchange.query("source").isEmpty()
            ? services.stage.currentSource(room)
            : exchange.query("source");
    FrameId id =
        new FrameId(source, number(exchange.pathValues.get(1), "index"), exchange.query("digest"));
    return HttpError.orNotFound(services.frames.fetch(room, id, exchange.claim))
        .thenAccept(
            frame -> {
              if (frame.image().length == 0) {
                throw new HttpError(404, "That frame has no image.");
              }
              sendImage(
                  exchange,
                  frame.imageType(),
                  frame.image(),
                  frame.digest(),
                  !id.digest().isEmpty());
            });
  }

  /** Never cached for good, because its message may be deleted. */
  private CompletableFuture<?> picture(Exchange exchange) {
    String id = exchange.pathValues.get(1);
    int size = exchange.query("size").isEmpty() ? 0 : number(exchange.query("size"), "size");
    return HttpError.orNotFound(
            services.chat.picture(seat(exchange).room(), id, size, exchange.claim))
        .thenAccept(
            image -> sendImage(exchange, image.type(), image.bytes(), id + "-" + size, false));
  }

  private static void sendImage(
      Exchange exchange, String type, byte[] image, String version, boolean immutable) {
    String tag = '"' + version + '"';
    boolean unchanged = exchange.header(HttpHeaderNames.IF_NONE_MATCH).contains(tag);
    FullHttpResponse response =
        exchange.response(
            unchanged ? 304 : 200,
            type,
            unchanged ? Unpooled.EMPTY_BUFFER : Outgoing.wrap(exchange.budget, image));
    response
        .headers()
        .set(HttpHeaderNames.ETAG, tag)
        .set(
            HttpHeaderNames.CACHE_CONTROL,
            immutable ? "private, max-age=31536000, immutable" : "private, no-cache");
    exchange.send(response);
  }

  private Seat seat(Exchange exchange) {
    return services.rooms.seat(exchange.member(), exchange.pathValues.get(0));
  }

  private static int number(String text, String what) {
    if (!text.matches("\\d{1,9}")) {
      throw new HttpError(400, "'" + what + "' must be a whole number, 0 or more.");
    }
    return Integer.parseInt(text);
  }
}
