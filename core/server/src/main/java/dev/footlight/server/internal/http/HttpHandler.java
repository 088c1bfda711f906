package dev.footlight.server.internal.http;

import dev.footlight.scheduler.Cancellable;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Takes one HTTP connection's requests through the {@link Gate} to their routes, one at a time. */
final class HttpHandler extends SimpleChannelInboundHandler<HttpObject> {
  private static final Duration FIRST_REQUEST = Duration.ofSeconds(15);
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(65);
  private static final Duration TRANSFER = Duration.ofMinutes(5);

  /** A request whose body is being read. */
  private static final class Incoming {
    final Exchange exchange;
    final Route route;
    final Body body;
    long bytes;

    Incoming(Exchange exchange, Route route) {
      this.exchange = exchange;
      this.route = route;
      body = route.body().apply(exchange);
    }
  }

  private final Gate gate;
  private Cancellable deadline = () -> {};
  private @Nullable Exchange exchange;
  private @Nullable Incoming incoming;

  HttpHandler(Gate gate) {
    this.gate = gate;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    closeAfter(context, FIRST_REQUEST);
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    deadline.cancel();
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    dropBody();
    if (exchange != null) {
      exchange.cut();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    var unused = gate.services.loop.budget().explain(cause);
    context.close();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, HttpObject part) {
    if (part instanceof HttpRequest request) {
      if (exchange != null && !exchange.isAnswered()) {
        // It was sent behind a long poll, and answers must keep their order.
        context.close();
        return;
      }
      exchange = new Exchange(context, request, gate.services, () -> answered(context));
    }
    Exchange current = exchange;
    if (current == null) {
      return;
    }
    try {
      if (part instanceof HttpRequest) {
        begin(current);
      }
      if (part instanceof HttpContent content && incoming != null) {
        take(incoming, content);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      dropBody();
      current.refuse(e);
    }
  }

  private void begin(Exchange current) {
    Route route = gate.admit(current);
    incoming = new Incoming(current, route);
    closeAfter(current.context, route.needsToken() ? TRANSFER : FIRST_REQUEST);
    if (HttpUtil.is100ContinueExpected(current.request)) {
      current.context.writeAndFlush(
          new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.CONTINUE));
    }
  }

  private void take(Incoming request, HttpContent content) {
    if (content.decoderResult().isFailure()) {
      throw new HttpError(400, "The request's body is not valid HTTP.");
    }
    request.bytes += content.content().readableBytes();
    Gate.checkSize(request.route, request.bytes);
    long toCome = HttpUtil.getContentLength(request.exchange.request, 0L) - request.bytes;
    CompletableFuture<?> taken =
        request.body.add(content.content().nioBuffer(), Math.max(0, toCome));
    if (!taken.isDone()) {
      request.exchange.channel().config().setAutoRead(false);
    }
    content.retain();
    var unused = taken.whenComplete((done, error) -> taken(request, content, error));
  }

  private void taken(Incoming request, HttpContent content, @Nullable Throwable error) {
    content.release();
    if (!request.equals(incoming)) {
      return;
    }
    if (error != null || request.exchange.isAnswered()) {
      dropBody();
      refuseIfFailed(request.exchange, error);
    } else if (content instanceof LastHttpContent) {
      run(request);
    } else {
      request.exchange.channel().config().setAutoRead(true);
    }
  }

  private void run(Incoming request) {
    Exchange whole = request.exchange;
    incoming = null;
    whole.channel().config().setAutoRead(false);
    request.body.end(true);
    var unused =
        whole
            .claim
            .until(() -> handle(request.route, whole))
            .whenComplete((done, error) -> refuseIfFailed(whole, error));
  }

  private CompletableFuture<?> handle(Route route, Exchange whole) {
    // The token may have been revoked while the body came.
    gate.checkToken(whole, route);
    return route.handler().handle(whole);
  }

  private static void refuseIfFailed(Exchange exchange, @Nullable Throwable error) {
    if (error != null) {
      exchange.refuse(error);
    }
  }

  /** The rest of a refused body is read and dropped, so that the client gets to read why. */
  private void answered(ChannelHandlerContext context) {
    if (incoming != null && incoming.exchange.isAnswered()) {
      dropBody();
    }
    closeAfter(context, KEEP_ALIVE);
    context.channel().config().setAutoRead(true);
  }

  private void dropBody() {
    Incoming dropped = incoming;
    incoming = null;
    if (dropped != null) {
      dropped.body.end(false);
    }
  }

  private void closeAfter(ChannelHandlerContext context, Duration limit) {
    deadline.cancel();
    if (!context.isRemoved()) {
      deadline = gate.services.loop.after(limit, context::close);
    }
  }
}
