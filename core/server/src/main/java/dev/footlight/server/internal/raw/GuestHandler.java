package dev.footlight.server.internal.raw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.footlight.model.Link;
import dev.footlight.server.internal.rooms.Outlet;
import dev.footlight.server.internal.rooms.Seat;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the raw ports share: a guest in the lobby, who must not be a web page in disguise. */
abstract class GuestHandler extends SimpleChannelInboundHandler<ByteBuf> implements Outlet {
  // An HTTP request line, or a TLS hello.
  private static final Pattern BROWSER =
      Pattern.compile(
          "^(?:(?:GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH|CONNECT|TRACE|PRI)"
              + " (?:[/*]|https?:)|[A-Z-]+ \\S+ HTTP/\\d|\\x16\\x03)");
  private static final int OPENING_BYTES = 256;

  final Services services;
  final Channel channel;
  final Seat seat;
  private final StringBuilder opening = new StringBuilder();
  private @Nullable Subscription subscription;

  GuestHandler(Services services, Channel channel) {
    this.services = services;
    this.channel = channel;
    this.seat = services.rooms.seat(services.members.newGuest(), Link.LOBBY);
  }

  abstract Subscription subscribe();

  abstract void received(ByteBuf bytes);

  /** The guest has sent all that it will. */
  abstract void inputEnded();

  @Override
  public final void channelActive(ChannelHandlerContext context) {
    subscription = subscribe();
    subscription.start();
  }

  @Override
  protected final void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
    int wanted = Math.min(bytes.readableBytes(), OPENING_BYTES - opening.length());
    opening.append(bytes.toString(bytes.readerIndex(), wanted, ISO_8859_1));
    if (isBrowser()) {
      context.close();
    } else {
      received(bytes);
    }
  }

  @Override
  public final void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inputEnded();
    }
  }

  @Override
  public final void channelWritabilityChanged(ChannelHandlerContext context) {
    if (subscription != null) {
      context.executor().execute(subscription::resume);
    }
  }

  @Override
  public final void channelInactive(ChannelHandlerContext context) {
    if (subscription != null) {
      subscription.cancel();
    }
    if (!isBrowser()) {
      inputEnded();
    }
  }

  @Override
  public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }

  @Override
  public final boolean isWritable() {
    return channel.isWritable();
  }

  @Override
  public final boolean isReadyForFrame() {
    return true;
  }

  @Override
  public final void write(ByteBuf bytes) {
    channel.writeAndFlush(bytes);
  }

  final boolean isBrowser() {
    return BROWSER.matcher(opening).lookingAt();
  }

  /** Closes once all that was written has gone. */
  final void hangUp() {
    channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
  }
}
