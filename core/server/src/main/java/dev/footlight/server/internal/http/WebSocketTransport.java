package dev.footlight.server.internal.http;

import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.server.internal.hub.HubConnection;
import dev.footlight.server.internal.hub.Transport;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.EmptyHttpHeaders;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.Utf8FrameValidator;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import io.netty.handler.flow.FlowControlHandler;
import io.netty.handler.flush.FlushConsolidationHandler;
import io.netty.util.ReferenceCountUtil;
import org.jspecify.annotations.Nullable;

/**
 * A WebSocket. Socket buffers hide seconds of backlog, so a frame is followed by a ping, and only
 * its pong shows that the frame has arrived.
 */
final class WebSocketTransport extends SocketWatcher implements Transport {
  private static final int WINDOW_FRAMES = 2;
  private static final int WINDOW_BYTES = 64 << 10;
  // A pong costs as much as a frame, so a line that has just carried one quickly is trusted for a
  // moment.
  private static final long QUICK_NANOS = 20_000_000;
  private static final long TRUST_NANOS = 150_000_000;
  private static final WebSocketDecoderConfig DECODING =
      WebSocketDecoderConfig.newBuilder()
          .maxFramePayloadLength(HubReader.MOST_BYTES)
          .closeOnProtocolViolation(false)
          .withUTF8Validator(false)
          .build();

  private final Channel channel;
  private final FrameSplitter splitter = new FrameSplitter();
  private @Nullable WebSocketCloseStatus fault;
  private boolean binary;
  private long framesSent;
  private long bytesSent;
  private long framesArrived;
  private long bytesArrived;
  private long framesProbed;
  private long provedQuickAt = System.nanoTime() - TRUST_NANOS;

  private WebSocketTransport(Channel channel, HubConnection connection) {
    super(connection);
    this.channel = channel;
  }

  static void open(Exchange exchange, HubConnection connection) {
    Channel channel = exchange.channel();
    FullHttpRequest request =
        new DefaultFullHttpRequest(
            exchange.request.protocolVersion(),
            exchange.request.method(),
            exchange.request.uri(),
            Unpooled.EMPTY_BUFFER,
            exchange.request.headers(),
            EmptyHttpHeaders.INSTANCE);
    try {
      new WebSocketServerHandshaker13("", null, DECODING).handshake(channel, request);
    } catch (WebSocketHandshakeException e) {
      connection.end();
      throw new HttpError(400, "This is not a valid WebSocket handshake.");
    }
    WebSocketTransport transport = new WebSocketTransport(channel, connection);
    connection.attach(transport);
    channel.pipeline().replace(exchange.context.handler(), "hub", transport);
    channel.pipeline().addBefore("wsdecoder", "split", transport.splitter);
    channel.pipeline().addBefore("hub", "text", new Utf8FrameValidator(false));
    // One system call for all that a turn of the loop writes.
    channel.pipeline().addBefore("hub", "batch", new FlushConsolidationHandler(256, true));
    channel.config().setAutoRead(true);
    channel.pipeline().remove(FlowControlHandler.class);
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    try {
      if (message instanceof PongWebSocketFrame pong) {
        arrived(pong.content());
      } else if (message instanceof PingWebSocketFrame ping) {
        connection.heard();
        if (isWritable()) {
          channel.writeAndFlush(new PongWebSocketFrame(ping.content().retain()));
        }
      } else if (message instanceof CloseWebSocketFrame) {
        connection.end();
      } else if (message instanceof WebSocketFrame data) {
        connection.receive(data.content().nioBuffer(), splitter.toCome());
      }
    } finally {
      ReferenceCountUtil.release(message);
    }
  }

  /** Part of a large message is a sign of life too. */
  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    connection.heard();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof CorruptedWebSocketFrameException broken) {
      fault = broken.closeStatus();
      connection.close(
          broken.closeStatus().equals(WebSocketCloseStatus.MESSAGE_TOO_BIG)
              ? HubReader.TOO_LARGE
              : "This is not a valid WebSocket frame (" + broken.getMessage() + ").",
          true);
    } else {
      super.exceptionCaught(context, cause);
    }
  }

  @Override
  public boolean use(HubFormat format) {
    binary = format == HubFormat.MESSAGEPACK;
    return true;
  }

  @Override
  public boolean isWritable() {
    return channel.isWritable();
  }

  @Override
  public boolean isReadyForFrame() {
    boolean ready =
        framesSent - framesArrived < WINDOW_FRAMES
            || bytesSent - bytesArrived < WINDOW_BYTES
            || System.nanoTime() - provedQuickAt < TRUST_NANOS;
    if (!ready && framesProbed < framesSent) {
      probe();
    }
    return ready;
  }

  @Override
  public void write(ByteBuf bytes) {
    channel.writeAndFlush(binary ? new BinaryWebSocketFrame(bytes) : new TextWebSocketFrame(bytes));
  }

  @Override
  public void writeFrame(ByteBuf bytes) {
    framesSent++;
    bytesSent += bytes.readableBytes();
    write(bytes);
    if (System.nanoTime() - provedQuickAt > TRUST_NANOS * 2 / 3) {
      ping(System.nanoTime());
    }
  }

  @Override
  public void probe() {
    // With no frame ahead of it, its speed says nothing.
    ping(System.nanoTime() - QUICK_NANOS);
  }

  private void ping(long frameSentAt) {
    framesProbed = framesSent;
    channel.writeAndFlush(
        new PingWebSocketFrame(Unpooled.copyLong(framesSent, bytesSent, frameSentAt)));
  }

  @Override
  public void pauseInput(boolean paused) {
    channel.config().setAutoRead(!paused);
  }

  @Override
  public void close() {
    if (fault == null) {
      closeAfter(channel, new CloseWebSocketFrame(WebSocketCloseStatus.NORMAL_CLOSURE));
    } else {
      // The client may still be sending, and closing on that would reset the line before it reads
      // why.
      channel.writeAndFlush(new CloseWebSocketFrame(fault));
      closeSoon(channel);
    }
  }

  private void arrived(ByteBuf pong) {
    if (pong.readableBytes() == 3 * Long.BYTES) {
      framesArrived = pong.readLong();
      bytesArrived = pong.readLong();
      if (System.nanoTime() - pong.readLong() < QUICK_NANOS) {
        provedQuickAt = System.nanoTime();
      }
      connection.resume();
    }
  }
}
