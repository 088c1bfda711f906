package dev.footlight.server.internal.rooms;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.FrameValues;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks what a sender gave, and fills in what only the server may say. Slow: for the workers. */
final class Intake {
  private Intake() {}

  static Frame frame(Frame sent) throws IOException {
    Frame.Builder frame = sent.toBuilder().room("").imageUrl("").imageType("");
    if (sent.image().length > 0) {
      byte[] image = image(sent.image());
      ImageHeader header = ImageHeader.of(image);
      frame.image(image).imageType(header.type()).size(header.width(false), header.height(false));
    } else if ((long) sent.width() * sent.height() > Limits.IMAGE_PIXELS) {
      throw RoomException.refused("A frame is limited to 100 megapixels.");
    } else if (sent.width() == 0 || sent.height() == 0) {
      frame.size(extent(sent, true), extent(sent, false));
    }
    return frame.digest(FrameValues.digest(frame.build())).build();
  }

  static byte[] image(byte[] sent) throws IOException {
    Rules.checkImageBytes(sent.length);
    byte[] image = Images.forViewers(sent, true);
    Rules.checkImageBytes(image.length);
    return image;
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
