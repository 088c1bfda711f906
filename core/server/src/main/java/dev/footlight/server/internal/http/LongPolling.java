package dev.footlight.server.internal.http;

import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.server.internal.hub.HubConnection;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.memory.StallWatch;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Long polling. What is written waits here for the next poll. An answer that cannot be written ends
 * the connection, because the client would go on without knowing what it has missed.
 */
final class LongPolling extends PostedTransport {
  private static final int MOST_UNSENT_BYTES = 256 << 10;

  private final List<ByteBuf> pending = new ArrayList<>();
  private final StallWatch uncollected;
  private @Nullable Exchange waiting;
  private long unsent;
  private boolean closed;

  LongPolling(HubConnection connection) {
    super(connection);
    uncollected =
        new StallWatch(connection.budget(), reason -> connection.close(reason.getMessage(), true));
  }

  void poll(Exchange exchange) {
    if (waiting != null) {
      waiting.empty(204);
    }
    waiting = exchange;
    if (!isWithinAPost()) {
      connection.heard();
    }
    connection.resume();
    answerSoon();
    exchange.ifCut(() -> waiting = exchange.equals(waiting) ? null : waiting);
  }

  @Override
  public boolean use(HubFormat format) {
    return true;
  }

  @Override
  public boolean isWritable() {
    return unsent < MOST_UNSENT_BYTES;
  }

  @Override
  public boolean isReadyForFrame() {
    return waiting != null;
  }

  @Override
  public void write(ByteBuf bytes) {
    if (closed) {
      bytes.release();
      return;
    }
    if (bytes.readableBytes() > ImageBudget.SMALL) {
      uncollected.start();
    }
    unsent += bytes.readableBytes();
    pending.add(bytes);
    answerSoon();
  }

  @Override
  public void close() {
    closed = true;
    pauseInput(false);
    answer();
    if (waiting != null) {
      waiting.empty(204);
    }
    uncollected.stop();
    pending.forEach(ByteBuf::release);
    pending.clear();
  }

  /** Later in this turn of the loop, so that one response carries all that the turn wrote. */
  private void answerSoon() {
    if (waiting != null) {
      waiting.context.executor().execute(this::answer);
    }
  }

  private void answer() {
    Exchange poll = waiting;
    if (poll != null && !pending.isEmpty()) {
      ByteBuf all = Unpooled.wrappedBuffer(pending.toArray(ByteBuf[]::new));
      int size = all.readableBytes();
      waiting = null;
      pending.clear();
      uncollected.stop();
      poll.send(
          poll.response(200, "application/octet-stream", all), written -> sent(size, written));
    }
  }

  private void sent(int size, boolean written) {
    unsent -= size;
    if (written) {
      connection.resume();
    } else {
      connection.close("A poll was cut short.", true);
    }
  }
}
