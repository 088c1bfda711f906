package dev.footlight.server.internal.memory;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.PendingWriteQueue;
import org.jspecify.annotations.Nullable;

/**
 * Hands a socket a large buffer a slice at a time. Given all at once, TLS would copy it for each
 * viewer, and a line that is slow could not be told from one that has stalled.
 */
public final class Trickle extends ChannelOutboundHandlerAdapter {
  private static final int SLICE = 128 << 10;

  private record Sending(PendingWriteQueue queue, StallWatch watch) {}

  private final ImageBudget budget;
  private @Nullable Sending sending;

  public Trickle(ImageBudget budget) {
    this.budget = budget;
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    ByteBuf bytes = (ByteBuf) message;
    if (sending != null) {
      enqueue(context, sending, bytes, promise);
    } else if (bytes.readableBytes() <= ImageBudget.SMALL) {
      context.write(bytes, promise);
    } else {
      Sending begun =
          new Sending(
              new PendingWriteQueue(context), new StallWatch(budget, reason -> context.close()));
      sending = begun;
      begun.watch().start();
      enqueue(context, begun, bytes, promise);
      sendNext(context, begun);
    }
  }

  private static void enqueue(
      ChannelHandlerContext context, Sending to, ByteBuf bytes, ChannelPromise promise) {
    while (bytes.readableBytes() > SLICE) {
      to.queue().add(bytes.readRetainedSlice(SLICE), context.newPromise());
    }
    to.queue().add(bytes, promise);
  }

  private void sendNext(ChannelHandlerContext context, Sending from) {
    if (from.queue().isEmpty()) {
      sending = null;
      from.watch().stop();
      return;
    }
    int size = ((ByteBuf) from.queue().current()).readableBytes();
    ChannelFuture written = from.queue().removeAndWrite();
    context.flush();
    written.addListener(done -> sent(context, from, size, done.cause()));
  }

  private void sent(
      ChannelHandlerContext context, Sending from, int size, @Nullable Throwable error) {
    if (error != null) {
      from.queue().removeAndFailAll(error);
      context.close();
    }
    from.watch().moved(size);
    sendNext(context, from);
  }
}
