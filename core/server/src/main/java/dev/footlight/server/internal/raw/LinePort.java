package dev.footlight.server.internal.raw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Draft;
import dev.footlight.model.Limits;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.PlainText;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.rooms.Encoding;
import dev.footlight.server.internal.rooms.Event;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One connection to the line port. */
public final class LinePort extends GuestHandler {
  private static final Duration PAUSE = Duration.ofMillis(400);
  private static final int MOST_LINE_BYTES = 4 * Limits.TEXT_CHARACTERS + 8;
  private static final Encoding LINES = LinePort::encode;

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Queue<String> unsent = new ArrayDeque<>();
  private Cancellable pause = () -> {};
  private boolean sending;
  private boolean ended;

  public LinePort(Services services, Channel channel) {
    super(services, channel);
  }

  private static void encode(Event event, String room, OutputStream out) throws IOException {
    if (event instanceof Event.Messages batch) {
      for (Message message : batch.messages()) {
        out.write((PlainText.of(message) + "\n").getBytes(UTF_8));
      }
    }
  }

  @Override
  Subscription subscribe() {
    return new Subscription(seat, seat.room().last(), this, LINES, false);
  }

  @Override
  void received(ByteBuf bytes) {
    while (bytes.isReadable()) {
      byte next = bytes.readByte();
      if (next == '\n') {
        endLine();
      } else if (line.size() <= MOST_LINE_BYTES) {
        line.write(next);
      }
    }
    sendNext();
  }

  @Override
  void inputEnded() {
    ended = true;
    endLine();
    sendNext();
  }

  private void endLine() {
    // Telnet opens with three-byte commands, which start with a byte that UTF-8 never has.
    byte[] bytes =
        line.toString(ISO_8859_1)
            .replaceAll("(?s)\\xff[\\xfb-\\xfe].|\\r$", "")
            .getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    line.reset();
    if (!text.isBlank() && !isBrowser()) {
      unsent.add(text);
    }
  }

  /**
   * One at a time, and with no reading meanwhile, so that a fast sender waits and loses nothing.
   */
  private void sendNext() {
    pause.cancel();
    if (sending) {
      return;
    }
    channel.config().setAutoRead(unsent.isEmpty());
    if (!unsent.isEmpty()) {
      sending = true;
      Draft draft = Draft.of(unsent.element());
      Claim claim = services.loop.budget().open();
      claim
          .until(() -> services.chat.publish(seat, draft, claim))
          .whenCompleteAsync((message, error) -> sent(error), channel.eventLoop());
    } else if (ended) {
      hangUp();
    } else if (line.size() > 0) {
      pause =
          services.loop.after(
              PAUSE,
              () -> {
                endLine();
                sendNext();
              });
    }
  }

  private void sent(@Nullable Throwable error) {
    boolean tooFast =
        error != null
            && RoomException.is(error, RoomException.Reason.TRY_LATER)
            && services.log.trouble().isEmpty();
    if (!tooFast) {
      unsent.remove();
      if (error != null && isWritable()) {
        write(
            Unpooled.copiedBuffer(
                "~server: " + services.refusal(error).getMessage() + "\n", UTF_8));
      }
    }
    services.loop.after(
        Duration.ofMillis(tooFast ? 50 : 0),
        () -> {
          sending = false;
          sendNext();
        });
  }
}
