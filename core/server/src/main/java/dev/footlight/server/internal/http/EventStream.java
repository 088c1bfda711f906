package dev.footlight.server.internal.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.server.internal.hub.HubConnection;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;

/** Server-sent events. */
final class EventStream extends PostedTransport {
  // With no pong to go by, a small socket buffer is what keeps stale frames from piling up.
  private static final int SOCKET_BUFFER = 32 << 10;

  private final Channel channel;

  private boolean frameOnItsWay;

  private EventStream(Channel channel, HubConnection connection) {
    super(connection);
    this.channel = channel;
  }

  static void open(Exchange exchange, HubConnection connection) {
    Channel channel = exchange.channel();
    channel.config().setOption(ChannelOption.SO_SNDBUF, SOCKET_BUFFER);
    channel.pipeline().replace(exchange.context.handler(), "events", new SocketWatcher(connection));
    connection.attach(new EventStream(channel, connection));
    HttpResponse head = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
    exchange.addHeaders(head, "text/event-stream");
    head.headers().set("x-accel-buffering", "no");
    HttpUtil.setTransferEncodingChunked(head, true);
    HttpUtil.setKeepAlive(head, false);
    channel.write(head);
    channel.writeAndFlush(new DefaultHttpContent(text(":\r\n")));
    channel.config().setAutoRead(true);
  }

  @Override
  public boolean use(HubFormat format) {
    return format == HubFormat.JSON;
  }

  @Override
  public boolean isWritable() {
    return channel.isWritable();
  }

  @Override
  public boolean isReadyForFrame() {
    return !frameOnItsWay;
  }

  @Override
  public void write(ByteBuf bytes) {
    send(bytes);
  }

  @Override
  public void writeFrame(ByteBuf bytes) {
    frameOnItsWay = true;
    send(bytes)
        .addListener(
            sent -> {
              frameOnItsWay = !sent.isSuccess();
              connection.resume();
            });
  }

  @Override
  public void close() {
    pauseInput(false);
    SocketWatcher.closeAfter(channel, LastHttpContent.EMPTY_LAST_CONTENT);
  }

  /** JSON escapes every line end, so the messages make one data line. */
  private ChannelFuture send(ByteBuf bytes) {
    return channel.writeAndFlush(
        new DefaultHttpContent(Unpooled.wrappedBuffer(text("data: "), bytes, text("\r\n\r\n"))));
  }

  private static ByteBuf text(String text) {
    return Unpooled.copiedBuffer(text, US_ASCII);
  }
}
