package dev.footlight.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.flush.FlushConsolidationHandler;
import java.net.InetAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The load client's WebSocket: the same for every server, and too simple to cost much. */
final class Wire extends SimpleChannelInboundHandler<WebSocketFrame> implements AutoCloseable {
  private static final EventLoopGroup LOOP =
      new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());

  private record Question(String answer, CompletableFuture<Boolean> answered) {}

  private final CompletableFuture<Channel> opened = new CompletableFuture<>();
  private final String ping;
  private final String pong;
  private volatile Consumer<ByteBuf> receiver = bytes -> {};
  private volatile @Nullable Question question;
  private volatile byte[] keepAlive = {};

  private Wire(String ping, String pong) {
    this.ping = ping;
    this.pong = pong;
  }

  /** It answers {@code ping} with {@code pong}, and waits for a server that is still starting. */
  static Wire open(int port, String path, String ping, String pong) throws Exception {
    for (int tries = 0; ; tries++) {
      Wire wire = new Wire(ping, pong);
      ChannelFuture connected =
          new Bootstrap()
              .group(LOOP)
              .channel(NioSocketChannel.class)
              .handler(wire.asWebSocket("ws://127.0.0.1:" + port + path))
              .connect(InetAddress.getLoopbackAddress(), port)
              .await();
      if (connected.isSuccess()) {
        wire.opened.get(30, SECONDS);
        return wire;
      }
      Race.check(tries < 100, "nothing listens on port " + port);
      Race.sleepUntil(System.nanoTime() + 100_000_000);
    }
  }

  private ChannelInitializer<Channel> asWebSocket(String uri) {
    WebSocketClientProtocolConfig config =
        WebSocketClientProtocolConfig.newBuilder()
            .webSocketUri(uri)
            .generateOriginHeader(false)
            .withUTF8Validator(false)
            .maxFramePayloadLength(64 << 20)
            .build();
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel
            .pipeline()
            .addLast(
                new FlushConsolidationHandler(256, true),
                new HttpClientCodec(),
                new HttpObjectAggregator(8192),
                new WebSocketClientProtocolHandler(config),
                Wire.this);
      }
    };
  }

  /** The receiver runs on the one thread that all wires share. */
  void onData(Consumer<ByteBuf> newReceiver) {
    receiver = newReceiver;
  }

  void ask(Object message, String answer) throws Exception {
    Question asked = new Question(answer, new CompletableFuture<>());
    question = asked;
    write(
        message instanceof byte[] bytes
            ? new BinaryWebSocketFrame(Unpooled.wrappedBuffer(bytes))
            : new TextWebSocketFrame(message.toString()));
    asked.answered().get(30, SECONDS);
  }

  void send(String text) {
    write(new TextWebSocketFrame(text));
  }

  void send(byte[]... parts) {
    write(new BinaryWebSocketFrame(Unpooled.wrappedBuffer(parts)));
  }

  void keepAliveWith(byte[] message) {
    keepAlive = message;
  }

  void keepAlive() {
    send(keepAlive);
  }

  boolean isOpen() {
    return opened.join().isOpen();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event == WebSocketClientProtocolHandler.ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
      opened.complete(context.channel());
    }
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
    ByteBuf bytes = frame.content();
    Question asked = question;
    if (asked != null && bytes.toString(ISO_8859_1).contains(asked.answer())) {
      question = null;
      asked.answered().complete(true);
    } else if (bytes.readableBytes() == ping.length() && bytes.toString(ISO_8859_1).equals(ping)) {
      send(pong);
    } else {
      receiver.accept(bytes);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    var unused = context.close();
  }

  @Override
  public void close() {
    opened.join().close().awaitUninterruptibly();
  }

  private void write(WebSocketFrame frame) {
    var unused = opened.join().writeAndFlush(frame);
  }
}
