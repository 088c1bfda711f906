package dev.footlight.cli.internal.demo;

import dev.footlight.model.Point;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Takes the middle of a face's canvas as a small JPEG, since a first start waits for them all. */
final class Camera {
  private static final int SIZE = 420;
  private static final double ZOOM = 0.75;
  private static final double LEFT = 120;
  private static final double TOP = 35;

  private Camera() {}

  static Point inPicture(Point onCanvas) {
    return new Point((onCanvas.x() - LEFT) * ZOOM, (onCanvas.y() - TOP) * ZOOM);
  }

  static byte[] take(Consumer<Graphics2D> painter) throws IOException {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    // A point's coordinates name a pixel's centre.
    pen.translate(0.5, 0.5);
    pen.scale(ZOOM, ZOOM);
    pen.translate(-LEFT, -TOP);
    painter.accept(pen);
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      if (!ImageIO.write(redFirst(image), "jpeg", out)) {
        throw new IOException("This Java cannot write JPEG files.");
      }
    }
    return bytes.toByteArray();
  }

  /** Java draws fastest with blue first, and writes JPEG much faster with red first. */
  private static BufferedImage redFirst(BufferedImage image) {
    DataBufferByte buffer = (DataBufferByte) image.getRaster().getDataBuffer();
    byte[] samples = buffer.getData();
    for (int i = 0; i < samples.length; i += 3) {
      byte blue = samples[i];
      samples[i] = samples[i + 2];
      samples[i + 2] = blue;
    }
    WritableRaster raster =
        Raster.createInterleavedRaster(buffer, SIZE, SIZE, 3 * SIZE, 3, new int[] {0, 1, 2}, null);
    return new BufferedImage(image.getColorModel(), raster, false, null);
  }
}
