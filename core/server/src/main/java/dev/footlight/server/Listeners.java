package dev.footlight.server;

import dev.footlight.model.internal.Failures;
import dev.footlight.server.internal.http.Gate;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.memory.Trickle;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.flow.FlowControlHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** The server's sockets. */
final class Listeners {
  private static final int MOST_SOCKETS = 20_000;
  private static final WriteBufferWaterMark BACKLOG =
      new WriteBufferWaterMark(128 << 10, 512 << 10);

  private final EventLoopGroup loop;
  private final ImageBudget budget;
  private final ChannelGroup listening;
  private final ChannelGroup sockets;

  Listeners(EventLoopGroup loop, ImageBudget budget) {
    this.budget = budget;
    this.loop = loop;
    listening = new DefaultChannelGroup(loop.next());
    sockets = new DefaultChannelGroup(loop.next());
  }

  static SslContext tls(Path certificate, Path key) throws IOException {
    try (InputStream chain = Files.newInputStream(certificate);
        InputStream secret = Files.newInputStream(key)) {
      return SslContextBuilder.forServer(chain, secret).build();
    } catch (IllegalArgumentException | SSLException e) {
      throw new IOException(
          "TLS needs a PEM certificate and an unencrypted PKCS #8 key ("
              + Failures.describe(e)
              + "); 'openssl pkcs8 -topk8 -nocrypt' converts a key.",
          e);
    }
  }

  InetSocketAddress http(InetSocketAddress address, Gate gate, @Nullable SslContext tls)
      throws IOException {
    return bind(
        address,
        "--port",
        channel -> {
          if (tls != null) {
            channel.pipeline().addLast(tls.newHandler(channel.alloc()));
          }
          channel
              .pipeline()
              .addLast(
                  new Trickle(budget),
                  new HttpServerCodec(),
                  new FlowControlHandler(),
                  gate.newHandler());
        });
  }

  OptionalInt raw(OptionalInt port, String flag, Function<Channel, ChannelHandler> handler)
      throws IOException {
    if (port.isEmpty()) {
      return port;
    }
    return OptionalInt.of(
        bind(
                new InetSocketAddress(
                    InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port.getAsInt()),
                flag,
                channel -> {
                  channel.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, true);
                  channel.pipeline().addLast(new Trickle(budget), handler.apply(channel));
                })
            .getPort());
  }

  void stopAccepting() {
    listening.close().awaitUninterruptibly();
  }

  void close() {
    sockets.flush().close().awaitUninterruptibly();
  }

  private InetSocketAddress bind(InetSocketAddress address, String flag, Consumer<Channel> setUp)
      throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, BACKLOG)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    if (sockets.size() >= MOST_SOCKETS) {
                      channel.close();
                    } else {
                      sockets.add(channel);
                      setUp.accept(channel);
                    }
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      String cause = Failures.describe(bound.cause());
      throw new IOException(
          cause.contains("in use")
              ? "Port "
                  + address.getPort()
                  + " is in use by another program; choose another with "
                  + flag
                  + ", or 0 for any free one."
              : "Cannot listen on "
                  + address.getHostString()
                  + ":"
                  + address.getPort()
                  + " ("
                  + cause
                  + "); check --listen and "
                  + flag
                  + ".",
          bound.cause());
    }
    listening.add(bound.channel());
    return (InetSocketAddress) bound.channel().localAddress();
  }
}
