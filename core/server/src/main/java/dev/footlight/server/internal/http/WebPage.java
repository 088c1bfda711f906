package dev.footlight.server.internal.http;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The web page's files, from the jar. */
final class WebPage {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src"
          + " 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private WebPage() {}

  static List<Route> routes() {
    return List.of(
        Route.plain("GET /", exchange -> send(exchange, "index", "html")).open(),
        Route.plain(
                "GET /web/((?:[a-z]+/)?[a-z-]+)\\.(js|css|svg)",
                exchange -> send(exchange, exchange.pathValues.get(0), exchange.pathValues.get(1)))
            .open());
  }

  private static void send(Exchange exchange, String name, String kind) {
    try (InputStream file =
        WebPage.class.getResourceAsStream("/dev/footlight/server/web/" + name + "." + kind)) {
      if (file == null) {
        throw new HttpError(404, "There is no such file.");
      }
      FullHttpResponse response =
          exchange.response(
              200,
              TYPES.get(kind) + "; charset=utf-8",
              Unpooled.wrappedBuffer(file.readAllBytes()));
      response.headers().set(HttpHeaderNames.CONTENT_SECURITY_POLICY, POLICY);
      exchange.send(response);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
