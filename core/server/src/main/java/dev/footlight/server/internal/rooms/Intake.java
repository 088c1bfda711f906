package dev.footlight.server.internal.rooms;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.server.internal.memory.Claim;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks what a sender gave, and fills in what only the server may say. */
final class Intake {
  /** What is made, on a worker, of an image that every viewer can show. */
  interface Use<T> {
    T of(byte[] image) throws IOException;
  }

  /** The result, or else the memory that the image's conversion needs. */
  private record FirstLook<T>(Optional<T> result, long memory) {}

  private Intake() {}

  static CompletableFuture<Frame> frame(Loop loop, Claim claim, Frame sent) {
    return sent.image().length == 0
        ? loop.work(() -> complete(sent, sent.image()))
        : image(loop, claim, sent.image(), image -> complete(sent, image));
  }

  static <T> CompletableFuture<T> image(Loop loop, Claim claim, byte[] sent, Use<T> use) {
    return loop.work(() -> look(sent, use))
        .thenCompose(
            look ->
                look.result()
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> convert(loop, claim, look.memory(), sent, use)));
  }

  private static <T> FirstLook<T> look(byte[] sent, Use<T> use) throws IOException {
    Rules.checkImageBytes(sent.length);
    long memory = Images.memoryForViewers(ImageHeader.of(sent));
    return new FirstLook<>(memory == 0 ? Optional.of(use.of(sent)) : Optional.empty(), memory);
  }

  private static <T> CompletableFuture<T> convert(
      Loop loop, Claim claim, long memory, byte[] sent, Use<T> use) {
    return loop.convert(claim, memory, () -> converted(sent))
        .thenCompose(image -> loop.work(() -> use.of(image)));
  }

  private static byte[] converted(byte[] sent) throws IOException {
    byte[] image = Images.forViewers(sent, true);
    Rules.checkImageBytes(image.length);
    return image;
  }

  private static Frame complete(Frame sent, byte[] image) throws IOException {
    Frame.Builder frame = sent.toBuilder().room("").imageUrl("").imageType("");
    if (image.length > 0) {
      ImageHeader header = ImageHeader.of(image);
      frame.image(image).imageType(header.type()).size(header.width(false), header.height(false));
    } else if ((long) sent.width() * sent.height() > Limits.IMAGE_PIXELS) {
      throw RoomException.refused("A frame is limited to 100 megapixels.");
    } else if (sent.width() == 0 || sent.height() == 0) {
      frame.size(extent(sent, true), extent(sent, false));
    }
    return frame.digest(FrameValues.digest(frame.build())).build();
  }

  /** A blank ground with room for the points. */
  private static int extent(Frame frame, boolean across) {
    double farthest =
        frame.shapes().stream()
            .flatMapToDouble(shape -> coordinates(shape, across))
            .max()
            .orElse(0);
    return farthest <= 0
        ? (across ? 640 : 480)
        : (int) Math.min(10_000, Math.ceil(farthest * 1.1) + 1);
  }

  private static DoubleStream coordinates(Shape shape, boolean across) {
    return IntStream.range(0, shape.size())
        .filter(shape::isLabelled)
        .mapToDouble(i -> across ? shape.x(i) : shape.y(i));
  }
}
