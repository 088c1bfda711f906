package dev.footlight.server.internal.raw;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PlainText;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.RawFrames;
import dev.footlight.server.internal.rooms.Encoding;
import dev.footlight.server.internal.rooms.Event;
import dev.footlight.server.internal.rooms.Feeder;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to the frame port. */
public final class FramePort extends GuestHandler implements Feeder {
  private static final Logger LOG = LoggerFactory.getLogger(FramePort.class);
  private static final Encoding FRAMES =
      (event, room) ->
          event instanceof Event.Shown shown
              ? RawFrames.write(
                  shown.frame().toBuilder()
                      .imageUrl(FrameValues.imageUrl(room, shown.frame()))
                      .build())
              : new byte[0];

  private final RawFrames frames = new RawFrames(this::report);
  private String lastReported = "";
  private boolean showing;
  private boolean ended;

  public FramePort(Services services, Channel channel) {
    super(services, channel);
  }

  @Override
  Subscription subscribe() {
    return new Subscription(seat, Long.MAX_VALUE, this, FRAMES, true);
  }

  @Override
  void received(ByteBuf bytes) {
    frames.add(bytes.nioBuffer());
    showNext();
  }

  @Override
  void inputEnded() {
    ended = true;
    showNext();
  }

  private void showNext() {
    while (!showing) {
      Frame frame = frames.next();
      channel.config().setAutoRead(frame == null);
      if (frame == null) {
        if (ended) {
          services.stage.leave(seat.room(), this);
          hangUp();
        }
        return;
      }
      try {
        CompletableFuture<Frame> shown = services.stage.show(seat, this, frame);
        showing = true;
        shown.whenCompleteAsync(
            (done, error) -> {
              if (error != null) {
                report(Failures.describe(error));
              }
              showing = false;
              showNext();
            },
            channel.eventLoop());
      } catch (RoomException refused) {
        report(Failures.describe(refused));
      }
    }
  }

  /** The format has no way to answer, so the host's log is told, once for each run of one cause. */
  private void report(String cause) {
    if (!cause.equals(lastReported)) {
      LOG.warn("A frame on the frame port was refused. {}", PlainText.line(cause));
    }
    lastReported = cause;
  }
}
