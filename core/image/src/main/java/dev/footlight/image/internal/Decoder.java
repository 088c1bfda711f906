package dev.footlight.image.internal;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Encoded bytes to 8-bit sRGB pixels. */
final class Decoder {
  interface Use<T> {
    T apply(ImageReader reader) throws IOException;
  }

  private static final int BANDS = 6;

  private Decoder() {}

  static <T> T withReader(String format, InputStream in, Use<T> use) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream, false, true);
      return use.apply(reader);
    } finally {
      reader.dispose();
    }
  }

  /**
   * Reads every {@code step}th pixel each way, where the format can. The result is as from {@link
   * #toRgb}, or in {@code TYPE_3BYTE_BGR}, which saves a photo a copy.
   */
  static BufferedImage decode(byte[] file, ImageHeader header, int step) throws IOException {
    try {
      BufferedImage source =
          header.type().equals(Pnm.TYPE)
              ? Pnm.decode(file)
              : withReader(
                  header.type().substring("image/".length()),
                  new ByteArrayInputStream(file),
                  reader -> needsBands(header, step) ? readInBands(reader) : read(reader, step));
      return plain(source);
    } catch (IOException | RuntimeException e) {
      throw new IOException("The image is damaged: its pixels cannot be read.", e);
    }
  }

  /** About how much memory {@link #decode} needs. */
  static long memory(ImageHeader header, int step) {
    boolean skips = !header.type().equals(Pnm.TYPE) && !header.type().equals("image/webp");
    return pixels(header, skips ? step : 1)
        * (needsBands(header, step) ? 3 : header.bytesToDecodeAPixel());
  }

  static long pixels(ImageHeader header, int step) {
    return (header.width(false) / step + 1L) * (header.height(false) / step + 1L);
  }

  private static BufferedImage read(ImageReader reader, int step) throws IOException {
    ImageReadParam param = reader.getDefaultReadParam();
    param.setSourceSubsampling(step, step, 0, 0);
    return reader.read(0, param);
  }

  private static boolean needsBands(ImageHeader header, int step) {
    return step == 1
        && header.isJpegWithColourProfile()
        && 6 * pixels(header, 1) > Runtime.getRuntime().maxMemory() / 4;
  }

  /** Slower, because each band is decoded from the top, but only a band is held twice. */
  private static BufferedImage readInBands(ImageReader reader) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    int rows = height / BANDS + 1;
    BufferedImage whole = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = whole.createGraphics();
    ImageReadParam param = reader.getDefaultReadParam();
    for (int top = 0; top < height; top += rows) {
      param.setSourceRegion(new Rectangle(0, top, width, Math.min(rows, height - top)));
      graphics.drawImage(plain(reader.read(0, param)), 0, top, null);
    }
    graphics.dispose();
    return whole;
  }

  private static BufferedImage plain(BufferedImage source) {
    return source.getType() == BufferedImage.TYPE_3BYTE_BGR ? source : toRgb(source);
  }

  /** A copy in {@code TYPE_INT_RGB} or {@code TYPE_INT_ARGB}. */
  static BufferedImage toRgb(BufferedImage source) {
    ColorModel model = source.getColorModel();
    BufferedImage rgb =
        new BufferedImage(
            source.getWidth(),
            source.getHeight(),
            model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    int space = model.getColorSpace().getType();
    boolean deep = model.getComponentSize(0) > 8 && space == ColorSpace.TYPE_RGB;
    if (model instanceof ComponentColorModel && (deep || space == ColorSpace.TYPE_GRAY)) {
      copySamples(source, rgb);
    } else {
      Graphics2D graphics = rgb.createGraphics();
      graphics.drawImage(source, 0, 0, null);
      graphics.dispose();
    }
    return rgb;
  }

  /** Java takes grey for linear light and would brighten it. Deep samples are stretched as well. */
  private static void copySamples(BufferedImage source, BufferedImage rgb) {
    ColorModel model = source.getColorModel();
    Raster raster = source.getRaster();
    int width = source.getWidth();
    int bands = raster.getNumBands();
    int green = model.getNumColorComponents() == 1 ? 0 : 1;
    float[] range =
        model.getComponentSize(0) > 8
            ? range(raster, model.getNumColorComponents())
            : new float[] {0, (1 << model.getComponentSize(0)) - 1};
    float scale = 255 / (range[1] - range[0]);
    float[] row = new float[width * bands];
    int[] out = ((DataBufferInt) rgb.getRaster().getDataBuffer()).getData();
    float opaque =
        model.getTransferType() >= DataBuffer.TYPE_FLOAT
            ? 1
            : (float) (Math.pow(2, model.getComponentSize(0)) - 1);
    for (int y = 0; y < source.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int x = 0, at = 0; x < width; x++, at += bands) {
        int pixel = model.hasAlpha() ? level(row[at + bands - 1] * 255 / opaque) : 255;
        for (int colour = 0; colour < 3; colour++) {
          pixel = (pixel << 8) | level((row[at + colour * green] - range[0]) * scale);
        }
        out[y * width + x] = pixel;
      }
    }
  }

  private static int level(float value) {
    return Math.max(0, Math.min(255, Math.round(value)));
  }

  private static float[] range(Raster raster, int colours) {
    float low = Float.MAX_VALUE;
    float high = -Float.MAX_VALUE;
    float[] row = new float[raster.getWidth()];
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int band = 0; band < colours; band++) {
        for (float sample : raster.getSamples(0, y, row.length, 1, band, row)) {
          if (Float.isFinite(sample)) {
            low = Math.min(low, sample);
            high = Math.max(high, sample);
          }
        }
      }
    }
    // An image of one value has nothing to stretch.
    return low < high ? new float[] {low, high} : new float[] {0, 65_535};
  }
}
