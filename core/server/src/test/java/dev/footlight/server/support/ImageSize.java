package dev.footlight.server.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;

/** An encoded image's width and height, by the JDK's own reader. */
public final class ImageSize {
  private ImageSize() {}

  public static List<Integer> of(byte[] encoded) {
    try {
      var image = ImageIO.read(new ByteArrayInputStream(encoded));
      return List.of(image.getWidth(), image.getHeight());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
