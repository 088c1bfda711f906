package dev.footlight.desktop.internal.view.drawing;

import dev.footlight.image.internal.Images;
import dev.footlight.model.Box;
import dev.footlight.viewmodel.ViewportViewModel;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.IntBuffer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * A decoded image of any size. A graphics card takes only so much, so a large one is drawn in part
 * or shrunk.
 */
public final class Bitmap {
  private static final int MOST_SIDE = 4096;
  private static final int MOST_DETAIL = 2048;

  private final BufferedImage pixels;
  private final Image overview;

  private Bitmap(BufferedImage pixels, Image overview) {
    this.pixels = pixels;
    this.overview = overview;
  }

  /** Slow: not for the UI thread. */
  static Bitmap decode(byte[] encoded) throws IOException {
    BufferedImage pixels = Images.decode(encoded);
    boolean fits = Math.max(pixels.getWidth(), pixels.getHeight()) <= MOST_SIDE;
    BufferedImage shown = fits ? pixels : Images.decode(Images.thumbnail(encoded, MOST_DETAIL));
    return new Bitmap(pixels, copy(shown, 0, 0, shown.getWidth(), shown.getHeight()));
  }

  /** The whole image, shrunk if it is very large. */
  public Image overview() {
    return overview;
  }

  /** Draws the part that is inside the canvas. */
  public void draw(GraphicsContext graphics, ViewportViewModel.Placement at) {
    draw(
        graphics,
        at,
        new Box(0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight()));
  }

  /** Draws the pixels that touch that part of the canvas. */
  public void draw(GraphicsContext graphics, ViewportViewModel.Placement at, Box part) {
    int left = (int) Math.max(0, (part.x() - at.x()) / at.scale());
    int top = (int) Math.max(0, (part.y() - at.y()) / at.scale());
    double right = Math.ceil((part.x() + part.width() - at.x()) / at.scale());
    double bottom = Math.ceil((part.y() + part.height() - at.y()) / at.scale());
    int width = (int) Math.min(pixels.getWidth(), right) - left;
    int height = (int) Math.min(pixels.getHeight(), bottom) - top;
    if (width <= 0 || height <= 0) {
      return;
    }
    double x = at.x() + left * at.scale();
    double y = at.y() + top * at.scale();
    double shrink = overview.getWidth() / pixels.getWidth();
    graphics.setImageSmoothing(at.scale() < 6);
    if (shrink < 1 && Math.max(width, height) <= MOST_DETAIL) {
      graphics.drawImage(
          copy(pixels, left, top, width, height), x, y, width * at.scale(), height * at.scale());
    } else {
      graphics.drawImage(
          overview,
          left * shrink,
          top * shrink,
          width * shrink,
          height * shrink,
          x,
          y,
          width * at.scale(),
          height * at.scale());
    }
  }

  private static Image copy(BufferedImage from, int x, int y, int width, int height) {
    int[] data = ((DataBufferInt) from.getRaster().getDataBuffer()).getData();
    int stride = from.getWidth();
    boolean opaque = !from.getColorModel().hasAlpha();
    for (int row = y; opaque && row < y + height; row++) {
      for (int i = row * stride + x, end = i + width; i < end; i++) {
        data[i] |= 0xff000000;
      }
    }
    if (opaque && data.length == width * height) {
      // JavaFX draws these very pixels, with no conversion on either side.
      return new WritableImage(
          new PixelBuffer<>(
              width, height, IntBuffer.wrap(data), PixelFormat.getIntArgbPreInstance()));
    }
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            opaque ? PixelFormat.getIntArgbPreInstance() : PixelFormat.getIntArgbInstance(),
            data,
            y * stride + x,
            stride);
    return image;
  }
}
