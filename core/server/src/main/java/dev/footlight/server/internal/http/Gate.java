package dev.footlight.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Limits;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.server.internal.hub.Hub;
import dev.footlight.server.internal.rooms.Services;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpUtil;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** Decides from a request's head alone whether it may go on, so that no stranger's body is kept. */
public final class Gate {
  final Services services;
  private final List<Route> routes = new ArrayList<>();
  private final Set<String> origins;

  /** {@code origins} are the other origins whose pages may call this server. */
  public Gate(Services services, Hub hub, Set<String> origins) {
    this.services = services;
    this.origins = origins;
    routes.addAll(new HubRoutes(hub).routes());
    routes.addAll(new ApiRoutes(services).routes());
    routes.addAll(new Health(services, hub).routes());
    routes.addAll(WebPage.routes());
  }

  public ChannelHandler newHandler() {
    return new HttpHandler(this);
  }

  Route admit(Exchange exchange) {
    if (exchange.request.decoderResult().isFailure()) {
      throw new HttpError(400, "This is not a valid HTTP request.");
    }
    checkOrigin(exchange);
    Route route = route(exchange);
    checkToken(exchange, route);
    checkSize(route, HttpUtil.getContentLength(exchange.request, 0L));
    return route;
  }

  void checkToken(Exchange exchange, Route route) {
    if (route.needsToken()) {
      exchange.member = services.members.withToken(exchange.token()).orElseThrow(Gate::noToken);
    }
  }

  private static HttpError noToken() {
    return new HttpError(401, "This needs a valid personal token; join with an invite to get one.");
  }

  static void checkSize(Route route, long bytes) {
    if (bytes > route.mostBodyBytes()) {
      throw new HttpError(
          413,
          route.mostBodyBytes() == Route.SMALL_BODY
              ? "This request's body is limited to 16 KB."
              : route.mostBodyBytes() == Limits.IMAGE_BYTES
                  ? "An image is limited to 32 MB."
                  : HubReader.TOO_LARGE);
    }
  }

  private void checkOrigin(Exchange exchange) {
    String origin = exchange.header(HttpHeaderNames.ORIGIN).toLowerCase(Locale.ROOT);
    if (origins.contains(origin)) {
      exchange.allowedOrigin = origin;
    } else if (!origin.isEmpty()
        && !origin
            .replaceFirst("^https?://", "")
            .equalsIgnoreCase(exchange.header(HttpHeaderNames.HOST))) {
      throw new HttpError(
          403,
          "Pages from another origin are refused; the host can allow one with --allow-origin.");
    }
  }

  private Route route(Exchange exchange) {
    String method =
        exchange
            .request
            .method()
            .name()
            .replace("HEAD", exchange.path().startsWith("/hub") ? "HEAD" : "GET");
    if (method.equals("OPTIONS")) {
      return Route.plain("OPTIONS .*", Gate::preflight).open();
    }
    boolean pathKnown = false;
    for (Route route : routes) {
      Matcher path = route.path().matcher(exchange.path());
      if (path.matches()) {
        pathKnown = true;
        if (route.method().equals(method)) {
          exchange.pathValues =
              IntStream.rangeClosed(1, path.groupCount())
                  .mapToObj(i -> URLDecoder.decode(path.group(i).replace("+", "%2B"), UTF_8))
                  .toList();
          return route;
        }
      }
    }
    throw pathKnown
        ? new HttpError(405, "This route does not take that method.")
        : new HttpError(404, "There is no such route.");
  }

  private static void preflight(Exchange exchange) {
    FullHttpResponse response = exchange.response(204, "text/plain", Unpooled.EMPTY_BUFFER);
    response
        .headers()
        .set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, DELETE")
        .set(
            HttpHeaderNames.ACCESS_CONTROL_ALLOW_HEADERS,
            "authorization, content-type, x-requested-with, x-signalr-user-agent")
        .set(HttpHeaderNames.ACCESS_CONTROL_MAX_AGE, 600);
    exchange.send(response);
  }
}
