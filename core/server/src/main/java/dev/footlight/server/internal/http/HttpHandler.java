package dev.footlight.server.internal.http;

import dev.footlight.model.internal.Failures;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes one HTTP connection's requests through the {@link Gate} to their routes, one at a time. */
final class HttpHandler extends SimpleChannelInboundHandler<HttpObject> {
  private static final Duration FIRST_REQUEST = Duration.ofSeconds(15);
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(65);
  private static final Duration TRANSFER = Duration.ofMinutes(5);

  private final Gate gate;
  private Cancellable deadline = () -> {};
  private @Nullable Exchange exchange;
  private @Nullable Route route;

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
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, HttpObject part) {
    if (part instanceof HttpRequest request) {
      exchange =
          new Exchange(
              context,
              request,
              () -> {
                closeAfter(context, KEEP_ALIVE);
                context.channel().config().setAutoRead(true);
              });
    }
    Exchange current = exchange;
    if (current == null) {
      return;
    }
    try {
      if (part instanceof HttpRequest) {
        begin(current);
      }
      if (part instanceof HttpContent content && route != null) {
        take(current, route, content);
      }
    } catch (RuntimeException e) {
      // The rest of the body is read and dropped, so that the client gets to read why.
      route = null;
      fail(current, e);
    }
    if (part instanceof LastHttpContent) {
      exchange = null;
    }
  }

  private void begin(Exchange current) {
    route = gate.admit(current);
    closeAfter(current.context, route.needsToken() ? TRANSFER : FIRST_REQUEST);
    if (HttpUtil.is100ContinueExpected(current.request)) {
      current.context.writeAndFlush(
          new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.CONTINUE));
    }
  }

  private void take(Exchange current, Route admitted, HttpContent content) {
    if (content.decoderResult().isFailure()) {
      throw new HttpError(400, "The request's body is not valid HTTP.");
    }
    Gate.checkSize(admitted, (long) current.bodySize() + content.content().readableBytes());
    current.addToBody(content.content());
    if (content instanceof LastHttpContent) {
      route = null;
      // The token may have been revoked while the body came.
      gate.checkToken(current, admitted);
      current.channel().config().setAutoRead(false);
      admitted
          .handler()
          .handle(current)
          .exceptionally(
              error -> {
                fail(current, error);
                return null;
              });
    }
  }

  private void fail(Exchange failed, Throwable thrown) {
    Throwable error = Failures.unwrap(thrown);
    HttpError refusal =
        error instanceof HttpError known
            ? known
            : error instanceof IllegalArgumentException
                ? new HttpError(400, "The request's address is not valid.")
                : HttpError.of(gate.services.refusal(error));
    failed.json(refusal.status, Map.of("error", Failures.describe(refusal)));
  }

  private void closeAfter(ChannelHandlerContext context, Duration limit) {
    deadline.cancel();
    if (!context.isRemoved()) {
      deadline = gate.services.loop.after(limit, context::close);
    }
  }
}
