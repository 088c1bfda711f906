package dev.footlight.server.internal.http;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.server.internal.hub.HubConnection;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;

/** Tells a hub connection when its socket can take more, and when it has closed. */
class SocketWatcher extends ChannelInboundHandlerAdapter {
  final HubConnection connection;

  SocketWatcher(HubConnection connection) {
    this.connection = connection;
  }

  /**
   * Closes once {@code last} is sent, or soon anyway: a client that does not read is not waited
   * for.
   */
  static void closeAfter(Channel channel, Object last) {
    channel.writeAndFlush(last).addListener(ChannelFutureListener.CLOSE);
    closeSoon(channel);
  }

  static void closeSoon(Channel channel) {
    if (channel.isOpen()) {
      channel.eventLoop().schedule(() -> channel.close(), 2, SECONDS);
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (context.channel().isWritable()) {
      context.executor().execute(connection::resume);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    connection.end();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    var unused = connection.budget().explain(cause);
    context.close();
  }
}
