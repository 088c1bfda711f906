package dev.footlight.image.internal;

import dev.footlight.model.Limits;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Decodes, shrinks and converts images. All of it is slow: keep it off the UI thread. */
public final class Images {
  private static final int MOST_PIXELS_TO_SHRINK = 12_000_000;

  private Images() {}

  /**
   * The pixels as they are to be shown: turned by EXIF, in {@code TYPE_INT_RGB} or {@code
   * TYPE_INT_ARGB}.
   */
  public static BufferedImage decode(byte[] image) throws IOException {
    ImageHeader header = ImageHeader.of(image);
    BufferedImage pixels = Decoder.decode(image, header, 1);
    return turn(
        pixels.getType() == BufferedImage.TYPE_3BYTE_BGR ? Decoder.toRgb(pixels) : pixels,
        header.orientation());
  }

  /**
   * A JPEG or PNG that every viewer draws alike. An 8-bit JPEG or PNG with no EXIF rotation is
   * returned as it is.
   *
   * @param turned whether to apply the EXIF rotation, or to keep the pixels as they are stored
   */
  public static byte[] forViewers(byte[] image, boolean turned) throws IOException {
    ImageHeader header = ImageHeader.of(image);
    if (header.showsEverywhere()) {
      return image;
    }
    BufferedImage pixels =
        Turned.view(Decoder.decode(image, header, 1), turned ? header.orientation() : 1);
    byte[] converted = encode(pixels, header.isJpeg(), 0.95f);
    return converted.length > Limits.IMAGE_BYTES ? encode(pixels, true, 0.9f) : converted;
  }

  /** About how much memory {@link #forViewers} needs: none for an image that stays as it is. */
  public static long memoryForViewers(ImageHeader header) {
    return header.showsEverywhere()
        ? 0
        : Decoder.memory(header, 1) + Decoder.pixels(header, 1) * (header.isJpeg() ? 1 : 4);
  }

  /** About how much memory {@link #thumbnail} needs. */
  public static long memoryForThumbnail(ImageHeader header, int size) {
    if (longest(header) <= size) {
      return memoryForViewers(header);
    }
    int step = step(header, size);
    double first = Math.max(0.5, (double) size * step / longest(header));
    return Decoder.memory(header, step) + (long) (6 * first * first * Decoder.pixels(header, step));
  }

  /**
   * The image shrunk to fit {@code size} pixels each way, as a JPEG, or a PNG if it has
   * transparency.
   */
  public static byte[] thumbnail(byte[] image, int size) throws IOException {
    ImageHeader header = ImageHeader.of(image);
    if (longest(header) <= size) {
      return forViewers(image, true);
    }
    BufferedImage pixels = Decoder.decode(image, header, step(header, size));
    // Halving in steps averages all pixels, where one step would skip most.
    for (int side = Math.max(pixels.getWidth(), pixels.getHeight());
        side > size;
        side = Math.max(pixels.getWidth(), pixels.getHeight())) {
      double scale = Math.max(0.5, (double) size / side);
      int width = Math.max(1, (int) Math.round(pixels.getWidth() * scale));
      int height = Math.max(1, (int) Math.round(pixels.getHeight() * scale));
      pixels =
          draw(
              pixels,
              AffineTransform.getScaleInstance(
                  (double) width / pixels.getWidth(), (double) height / pixels.getHeight()),
              width,
              height,
              pixels.getColorModel().hasAlpha()
                  ? BufferedImage.TYPE_INT_ARGB
                  : BufferedImage.TYPE_INT_RGB);
    }
    return encode(
        Turned.view(pixels, header.orientation()), !pixels.getColorModel().hasAlpha(), 0.85f);
  }

  /** Three pixels are read each way for one of the thumbnail, or fewer if that is too many. */
  private static int step(ImageHeader header, int size) {
    int widest = longest(header) / size;
    int step = Math.max(1, widest / 3);
    while (step < widest && Decoder.pixels(header, step) > MOST_PIXELS_TO_SHRINK) {
      step++;
    }
    return step;
  }

  private static int longest(ImageHeader header) {
    return Math.max(header.width(false), header.height(false));
  }

  private static BufferedImage turn(BufferedImage image, int orientation) {
    if (orientation == 1) {
      return image;
    }
    int w = image.getWidth();
    int h = image.getHeight();
    AffineTransform move =
        switch (orientation) {
          case 2 -> new AffineTransform(-1, 0, 0, 1, w, 0);
          case 3 -> new AffineTransform(-1, 0, 0, -1, w, h);
          case 4 -> new AffineTransform(1, 0, 0, -1, 0, h);
          case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
          case 6 -> new AffineTransform(0, 1, -1, 0, h, 0);
          case 7 -> new AffineTransform(0, -1, -1, 0, h, w);
          default -> new AffineTransform(0, -1, 1, 0, 0, w);
        };
    return draw(image, move, orientation > 4 ? h : w, orientation > 4 ? w : h, image.getType());
  }

  private static BufferedImage draw(
      BufferedImage image, AffineTransform move, int width, int height, int type) {
    BufferedImage target = new BufferedImage(width, height, type);
    Graphics2D graphics = target.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(image, move, null);
    graphics.dispose();
    return target;
  }

  private static byte[] encode(BufferedImage image, boolean jpeg, float quality)
      throws IOException {

    ImageWriter writer = ImageIO.getImageWritersByFormatName(jpeg ? "jpeg" : "png").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam param = writer.getDefaultWriteParam();
      BufferedImage written = image;
      if (jpeg) {
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        param.setCompressionQuality(quality);
      }
      if (jpeg && image.getColorModel().hasAlpha()) {
        written =
            draw(
                image,
                new AffineTransform(),
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_INT_RGB);
      }
      writer.setOutput(out);
      writer.write(null, new IIOImage(written, null, null), param);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
