package dev.footlight.protocol.internal;

import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Picture;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Jazzer's target for the hub's and the frame port's decoders. {@code testing/fuzz} runs it. */
public final class WireFuzzer {
  static final Frame FRAME =
      Frame.builder()
          .index(3)
          .size(40, 30)
          .image(new byte[] {1, 2, 3})
          .shapes(
              List.of(
                  Shape.builder()
                      .point(1, 2)
                      .point(3.5, 4)
                      .point(5, 6)
                      .triangles(List.of(new Triangle(0, 1, 2)))
                      .build()))
          .build();

  private static boolean hub;

  private WireFuzzer() {}

  /** The arguments are the target, a folder that is not used, and the corpus folder to seed. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    hub = arguments[0].equals("hub");
    var draft =
        Draft.of("hi")
            .withFrame(FRAME)
            .withPicture(new Picture("p", "image/png", 1, 1))
            .withPin(
                Pin.at(FrameId.of("s", 1), new Point(1, 2))
                    .withShape(0)
                    .withPoint(1)
                    .withShouldBe(new Point(2, 2)));
    var call =
        new HubMessage.Invocation(
            "1", "Publish", List.of("lobby", "hi", MessageValues.options(draft)));
    for (var format : HubFormat.values()) {
      Files.write(
          Path.of(arguments[2], format.name()), hub ? format.encode(call) : RawFrames.write(FRAME));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    if (hub) {
      Stream.of(HubFormat.values()).forEach(format -> readHub(format, input));
    } else {
      readRaw(input);
    }
  }

  /** Anything thrown but a refusal is a fault. */
  static void readHub(HubFormat format, byte[] input) {
    var reader = new HubReader();
    reader.use(format);
    reader.add(ByteBuffer.wrap(input));
    try {
      for (var message = reader.next(); message != null; message = reader.next()) {
        if (message instanceof HubMessage.Invocation call && !call.arguments().isEmpty()) {
          var options = Fields.of(call.arguments().get(call.arguments().size() - 1), "options");
          format.encode(
              HubMessage.event(
                  "echo", MessageValues.options(MessageValues.readDraft("", options))));
        }
      }
    } catch (RoomException refused) {
      // The clear error that bad input should get.
    }
  }

  static void readRaw(byte[] input) {
    var reader = new RawFrames(refusal -> {});
    reader.add(ByteBuffer.wrap(input));
    for (var frame = reader.next(); frame != null; frame = reader.next()) {
      RawFrames.write(frame);
    }
  }
}
