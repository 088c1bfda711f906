package dev.footlight.server.internal.http;

import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.server.internal.hub.HubConnection;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Long polling. What is written waits here for the next poll. */
final class LongPolling extends PostedTransport {
  private static final int MOST_WAITING_BYTES = 256 << 10;

  private final HubConnection connection;
  // On the heap, because a client that has gone never collects it.
  private ByteArrayOutputStream pending = new ByteArrayOutputStream(0);
  private @Nullable Exchange waiting;

  LongPolling(HubConnection connection) {
    this.connection = connection;
  }

  void poll(Exchange exchange) {
    if (waiting != null) {
      waiting.empty(204);
    }
    waiting = exchange;
    connection.heard();
    connection.resume();
    answerSoon();
  }

  @Override
  public boolean use(HubFormat format) {
    return true;
  }

  @Override
  public boolean isWritable() {
    return pending.size() < MOST_WAITING_BYTES;
  }

  @Override
  public boolean isReadyForFrame() {
    return waiting != null;
  }

  @Override
  public void write(ByteBuf bytes) {
    pending.writeBytes(ByteBufUtil.getBytes(bytes));
    bytes.release();
    answerSoon();
  }

  @Override
  public void close() {
    pauseInput(false);
    answer();
    if (waiting != null) {
      waiting.empty(204);
    }
  }

  /** Later in this turn of the loop, so that one response carries all that the turn wrote. */
  private void answerSoon() {
    if (waiting != null) {
      waiting.context.executor().execute(this::answer);
    }
  }

  private void answer() {
    Exchange poll = waiting;
    if (poll != null && pending.size() > 0) {
      waiting = null;
      poll.send(
          poll.response(
              200, "application/octet-stream", Unpooled.wrappedBuffer(pending.toByteArray())));
      pending = new ByteArrayOutputStream(0);
      connection.resume();
    }
  }
}
