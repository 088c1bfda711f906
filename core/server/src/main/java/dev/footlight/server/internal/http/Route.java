package dev.footlight.server.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A method and path, who may use it, how large its body may be, and what answers it. */
record Route(
    String method,
    Pattern path,
    boolean needsToken,
    int mostBodyBytes,
    Function<Exchange, Body> body,
    Handler handler) {
  /** Answers the exchange, now or later. A future that fails becomes an error response. */
  interface Handler {
    CompletableFuture<?> handle(Exchange exchange);
  }

  static final int SMALL_BODY = 16 << 10;

  /** The signature is as in {@code GET /rooms/{room}}. */
  static Route of(String signature, int mostBodyBytes, Handler handler) {
    String[] parts = signature.split(" ", 2);
    return new Route(
        parts[0],
        Pattern.compile(parts[1].replaceAll("\\{\\w+}", "([^/]+)")),
        true,
        mostBodyBytes,
        exchange -> new HeldBody(exchange, mostBodyBytes),
        handler);
  }

  /** A route that takes no more than a small body, and needs no future. */
  static Route plain(String signature, Consumer<Exchange> handler) {
    return of(
        signature,
        SMALL_BODY,
        exchange -> {
          handler.accept(exchange);
          return completedFuture(true);
        });
  }

  Route open() {
    return new Route(method, path, false, mostBodyBytes, body, handler);
  }

  /** Its body is passed on as it arrives, and not kept. */
  Route streaming(Function<Exchange, Body> to) {
    return new Route(method, path, needsToken, mostBodyBytes, to, handler);
  }
}
