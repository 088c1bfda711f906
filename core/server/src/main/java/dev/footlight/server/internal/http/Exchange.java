package dev.footlight.server.internal.http;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Backlog;
import dev.footlight.protocol.internal.Json;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.rooms.Services;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request, and the means to answer it. */
final class Exchange {
  final ChannelHandlerContext context;
  final HttpRequest request;
  private final QueryStringDecoder uri;
  final ImageBudget budget;

  /** The memory of the route's work, until that has ended. */
  final Claim claim;

  private final Services services;
  private final Runnable afterResponse;
  Backlog body = new Backlog();
  private Runnable ifCut = () -> {};
  List<String> pathValues = List.of();
  @Nullable Member member;
  @Nullable String allowedOrigin;
  private boolean answered;

  Exchange(
      ChannelHandlerContext context,
      HttpRequest request,
      Services services,
      Runnable afterResponse) {
    this.services = services;
    this.budget = services.loop.budget();
    this.claim = budget.open();
    this.context = context;
    this.request = request;
    this.uri = new QueryStringDecoder(request.uri());
    this.afterResponse = afterResponse;
  }

  Channel channel() {
    return context.channel();
  }

  String path() {
    return uri.rawPath();
  }

  Member member() {
    return requireNonNull(member);
  }

  String header(CharSequence name) {
    return request.headers().get(name, "");
  }

  String query(String name) {
    return uri.parameters().getOrDefault(name, List.of("")).get(0);
  }

  String token() {
    String header = header(HttpHeaderNames.AUTHORIZATION);
    return header.regionMatches(true, 0, "Bearer ", 0, 7)
        ? header.substring(7).strip()
        : query("access_token");
  }

  /** It can be taken once. */
  byte[] body() {
    return body.takeAll();
  }

  boolean isAnswered() {
    return answered;
  }

  /** Keeps reading while the answer waits, because only that shows that the client has gone. */
  void ifCut(Runnable task) {
    ifCut = task;
    channel().config().setAutoRead(true);
  }

  void cut() {
    if (!answered) {
      ifCut.run();
    }
  }

  void refuse(Throwable thrown) {
    Throwable error = Failures.unwrap(thrown);
    HttpError refusal =
        error instanceof HttpError known
            ? known
            : error instanceof IllegalArgumentException
                ? new HttpError(400, "The request's address is not valid.")
                : HttpError.of(services.refusal(error));
    json(refusal.status, Map.of("error", Failures.describe(refusal)));
  }

  void json(int status, Object tree) {
    send(response(status, "application/json", Unpooled.wrappedBuffer(Json.write(tree))));
  }

  void empty(int status) {
    send(response(status, "text/plain", Unpooled.EMPTY_BUFFER));
  }

  FullHttpResponse response(int status, String type, ByteBuf content) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), content);
    HttpUtil.setContentLength(response, content.readableBytes());
    addHeaders(response, type);
    return response;
  }

  void addHeaders(HttpResponse response, String type) {
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type)
        .set("x-content-type-options", "nosniff")
        .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
        .set("referrer-policy", "no-referrer")
        .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, "default-src 'none'; frame-ancestors 'none'")
        .set(HttpHeaderNames.VARY, "origin");
    if (allowedOrigin != null) {
      response
          .headers()
          .set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_ORIGIN, allowedOrigin)
          .set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_CREDENTIALS, true);
    }
    if (response.status().code() == 426) {
      response.headers().set(HttpHeaderNames.SEC_WEBSOCKET_VERSION, 13);
    }
    if (response.status().code() == 401) {
      response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
    }
  }

  void send(FullHttpResponse response) {
    send(response, written -> {});
  }

  /** {@code after} is told whether all of it was written. */
  void send(FullHttpResponse response, Consumer<Boolean> after) {
    if (answered) {
      response.release();
      return;
    }
    answered = true;
    // A client that was refused while it waited to send its body may or may not send it now.
    boolean keepAlive =
        HttpUtil.isKeepAlive(request)
            && request.decoderResult().isSuccess()
            && !(HttpUtil.is100ContinueExpected(request) && response.status().code() >= 400);
    HttpUtil.setKeepAlive(response.headers(), request.protocolVersion(), keepAlive);
    context
        .writeAndFlush(response)
        .addListener(sent -> after.accept(sent.isSuccess()))
        .addListener(
            keepAlive
                ? (ChannelFutureListener) sent -> afterResponse.run()
                : ChannelFutureListener.CLOSE);
  }
}
