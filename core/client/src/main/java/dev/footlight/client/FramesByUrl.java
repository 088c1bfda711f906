package dev.footlight.client;

import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.scheduler.Cancellable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets the images of a room's frames: one at a time, and always the newest. For the serial
 * executor.
 */
final class FramesByUrl {
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final HubLine line;
  private final Consumer<Frame> show;
  private @Nullable Frame awaitingImage;
  private @Nullable CompletableFuture<byte[]> fetching;
  private Cancellable retry = () -> {};
  private long stops;

  FramesByUrl(HubLine line, Consumer<Frame> show) {
    this.line = line;
    this.show = show;
  }

  void add(Frame frame) {
    if (frame.imageUrl().isEmpty()) {
      stop();
      show.accept(frame);
    } else {
      awaitingImage = frame;
      fetch();
    }
  }

  /** A new subscription brings the current frame again. */
  void stop() {
    stops++;
    retry.cancel();
    awaitingImage = null;
    if (fetching != null) {
      fetching.cancel(true);
      fetching = null;
    }
  }

  private void fetch() {
    Frame frame = awaitingImage;
    if (fetching != null || frame == null) {
      return;
    }
    retry.cancel();
    awaitingImage = null;
    long stopsBefore = stops;
    fetching = line.http.image(line.token, frame.imageUrl());
    var unused =
        fetching.whenCompleteAsync(
            (image, error) -> fetched(stopsBefore, frame, image, error), line.serial);
  }

  /** A frame whose image is not to be had is shown without it, unless a newer one waits. */
  private void fetched(long stopsBefore, Frame frame, byte[] image, @Nullable Throwable error) {
    if (stops != stopsBefore) {
      return;
    }
    fetching = null;
    if (error == null) {
      show.accept(frame.toBuilder().image(image).build());
    } else if (awaitingImage == null && mayPass(error)) {
      awaitingImage = frame;
      retry = line.serial.after(RETRY, this::fetch);
      return;
    } else if (awaitingImage == null) {
      show.accept(frame);
    }
    fetch();
  }

  private static boolean mayPass(Throwable error) {
    return RoomException.is(error, RoomException.Reason.OFFLINE)
        || RoomException.is(error, RoomException.Reason.TRY_LATER);
  }
}
