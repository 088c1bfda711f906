package dev.footlight.server.internal.raw;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PlainText;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.protocol.internal.RawFrames;
import dev.footlight.server.internal.memory.Arrival;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.rooms.Encoding;
import dev.footlight.server.internal.rooms.Event;
import dev.footlight.server.internal.rooms.Feeder;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.rooms.Subscription;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to the frame port. */
public final class FramePort extends GuestHandler implements Feeder, Arrival.Input {
  private static final Logger LOG = LoggerFactory.getLogger(FramePort.class);
  private static final Encoding FRAMES = FramePort::encode;

  private final RawFrames frames = new RawFrames(this::report);
  private final Arrival arrival;
  private String lastReported = "";
  private boolean showing;
  private boolean ended;

  public FramePort(Services services, Channel channel) {
    super(services, channel);
    arrival = new Arrival(services.loop.budget(), HubReader.MOST_BYTES, this);
    channel.closeFuture().addListener(closed -> arrival.end());
  }

  private static void encode(Event event, String room, OutputStream out) throws IOException {
    if (event instanceof Event.Shown shown) {
      Frame frame = shown.frame();
      out.write(
          RawFrames.head(frame.toBuilder().imageUrl(FrameValues.imageUrl(room, frame)).build()));
      out.write(frame.image());
    }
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

  @Override
  public void reserve(int bytes) {
    frames.reserve(bytes);
  }

  @Override
  public void refuse(RoomException reason) {
    frames.drop();
    report(Failures.describe(reason));
  }

  @Override
  public void proceed() {
    channel.eventLoop().execute(this::showNext);
  }

  private void showNext() {
    if (showing) {
      return;
    }
    Frame frame = frames.next();
    if (frame != null) {
      show(frame);
    } else if (ended) {
      arrival.end();
      services.stage.leave(seat.room(), this);
      hangUp();
    } else {
      arrival.grown(frames.unfinished(), frames.missing());
    }
    channel.config().setAutoRead(!showing && !arrival.isWaiting());
  }

  private void show(Frame frame) {
    showing = true;
    arrival.end();
    Claim claim = services.loop.budget().open();
    claim.add(frame.image().length);
    var unused =
        claim
            .until(() -> services.stage.show(seat, this, frame, claim))
            .whenCompleteAsync((done, error) -> shown(error), channel.eventLoop());
  }

  private void shown(@Nullable Throwable error) {
    if (error != null) {
      report(Failures.describe(services.loop.budget().explain(error)));
    }
    showing = false;
    showNext();
  }

  /** The format has no way to answer, so the host's log is told, once for each run of one cause. */
  private void report(String cause) {
    if (!cause.equals(lastReported)) {
      LOG.warn("A frame on the frame port was refused. {}", PlainText.line(cause));
    }
    lastReported = cause;
  }
}
