package dev.footlight.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;

/** Images and frames to send. */
public final class Samples {
  private Samples() {}

  /** Noise, so about three bytes a pixel. */
  public static byte[] png(int width, int height, int seed) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(
        0, 0, width, height, new Random(seed).ints((long) width * height).toArray(), 0, width);
    return encode(image, "png");
  }

  public static byte[] encode(BufferedImage image, String format) {
    var bytes = new ByteArrayOutputStream();
    try {
      assertThat(ImageIO.write(image, format, bytes)).as(format).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * A 40 by 30 frame on the wire, with one point at (x, 2), and more fields as names and values.
   */
  public static Map<String, Object> frame(int x, Object... more) {
    var frame =
        new HashMap<>(
            Map.<String, Object>of(
                "image",
                png(40, 30, 1),
                "shapes",
                List.of(Map.of("points", List.of(List.of(x, 2)), "names", List.of("tip")))));
    frame.putAll(Fields.object(more));
    return frame;
  }

  /** The moves of a fix that takes the first point from (from, 2) to (to, 2). */
  public static List<?> moves(int from, int to) {
    return List.of(Map.of("shape", 0, "point", 0, "from", List.of(from, 2), "to", List.of(to, 2)));
  }

  public static double firstX(Fields frame) {
    return FrameValues.read(frame).shapes().get(0).x(0);
  }

  /** The options of a {@code Publish} that pins that frame's point. */
  public static Map<String, Object> pin(Fields frame, Object... more) {
    var options = new HashMap<>(Fields.object(more));
    options.put(
        "pin",
        Fields.object(
            "source",
            frame.text("source"),
            "index",
            frame.index("index", -1),
            "digest",
            Fields.unlessEmpty(frame.text("digest")),
            "x",
            1,
            "y",
            2,
            "shape",
            0,
            "point",
            0));
    return options;
  }

  /** A small PNG with noise after its end, so that a large file costs the test little. */
  public static byte[] heavy(int bytes, int seed) {
    var file = new byte[bytes];
    new Random(seed).nextBytes(file);
    var start = png(40, 30, seed);
    System.arraycopy(start, 0, file, 0, start.length);
    return file;
  }

  /** A JPEG with that EXIF orientation. */
  public static byte[] photo(int width, int height, int orientation) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    var pen = image.createGraphics();
    var random = new Random(width);
    for (int i = 0; i < 20_000; i++) {
      pen.setColor(new Color(random.nextInt()));
      pen.fillRect(random.nextInt(width), random.nextInt(height), width / 50, height / 50);
    }
    var plain = encode(image, "jpeg");
    var exif =
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a0000000800010112000300000001000"
                    + orientation
                    + "000000000000");
    return ByteBuffer.allocate(exif.length + plain.length - 2)
        .put(exif)
        .put(plain, 2, plain.length - 2)
        .array();
  }
}
