package dev.footlight.server.internal.http;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.rooms.Feeder;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Seat;
import dev.footlight.server.internal.rooms.Services;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The routes under {@code /api}. */
final class ApiRoutes {
  private static final Duration STAGE_LEASE = Duration.ofSeconds(15);

  /** A script that posts frames has no connection, so it holds the stage until it falls silent. */
  private static final class Poster implements Feeder {
    Cancellable lease = () -> {};
  }

  private final Services services;
  private final Map<Seat, Poster> posters = new HashMap<>();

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
                    .addPicture(seat(exchange), exchange.body())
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
    Seat seat = seat(exchange);
    Frame frame = FrameValues.read(Json.readObject(exchange.body()));
    Poster poster = posters.computeIfAbsent(seat, unused -> new Poster());
    poster.lease.cancel();
    poster.lease =
        services.loop.after(
            STAGE_LEASE,
            () -> {
              posters.remove(seat);
              services.stages.leave(seat.room(), poster);
            });
    if (exchange.query("take").equals("true")) {
      services.stages.take(seat, poster, false);
    }
    return services
        .stages
        .show(seat, poster, frame)
        .thenAccept(
            shown ->
                exchange.json(
                    200, Fields.object("source", shown.source(), "index", shown.index())));
  }

  private CompletableFuture<?> image(Exchange exchange) {
    Room room = seat(exchange).room();
    String source =
        exchange.query("source").isEmpty()
            ? services.stages.currentSource(room)
            : exchange.query("source");
    FrameId id =
        new FrameId(source, number(exchange.pathValues.get(1), "index"), exchange.query("digest"));
    return HttpError.orNotFound(services.stages.fetch(room, id))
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
    return HttpError.orNotFound(services.chat.picture(seat(exchange).room(), id, size))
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
            unchanged ? Unpooled.EMPTY_BUFFER : Unpooled.wrappedBuffer(image));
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
