package dev.footlight.image.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** PBM, PGM and PPM, in text and binary form. */
final class Pnm {
  static final String TYPE = "image/x-portable-anymap";

  private final InputStream in;
  private final int kind;
  private final int width;
  private final int height;
  private final int largest;

  private Pnm(InputStream in) throws IOException {
    this.in = in;
    in.skipNBytes(1);
    kind = in.read() - '0';
    width = number(in, false);
    height = number(in, false);
    largest = kind == 1 || kind == 4 ? 1 : number(in, false);
    if (largest < 1 || largest > 65_535) {
      throw new IOException("The image is damaged: its largest value is " + largest + ".");
    }
  }

  static ImageHeader header(InputStream in) throws IOException {
    Pnm pnm = new Pnm(in);
    return new ImageHeader(TYPE, pnm.width, pnm.height, 1, pnm.largest > 255);
  }

  static BufferedImage decode(byte[] file) throws IOException {
    return new Pnm(new ByteArrayInputStream(file)).pixels();
  }

  private BufferedImage pixels() throws IOException {
    int bands = kind == 3 || kind == 6 ? 3 : 1;
    // Checked first, so that a header cannot ask for memory that the file does not fill.
    if ((long) width * height * bands / (kind == 4 ? 8 : 1) > in.available()) {
      throw new EOFException();
    }
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(bands == 3 ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            largest > 255 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE);
    WritableRaster raster = model.createCompatibleWritableRaster(width, height);
    int[] row = new int[width * bands];
    for (int y = 0; y < height; y++) {
      int bits = 0;
      for (int i = 0; i < row.length; i++) {
        if (kind == 4) {
          bits = i % 8 == 0 ? next(in) : bits << 1;
          row[i] = (bits & 0x80) == 0 ? 255 : 0;
        } else {
          row[i] = sample();
        }
      }
      raster.setPixels(0, y, width, 1, row);
    }
    return new BufferedImage(model, raster, false, null);
  }

  private int sample() throws IOException {
    if (kind == 1) {
      return number(in, true) == 0 ? 255 : 0;
    }
    int value =
        Math.min(
            largest,
            kind < 4 ? number(in, false) : largest > 255 ? (next(in) << 8) | next(in) : next(in));
    return largest > 255 ? value : value * 255 / largest;
  }

  private static int number(InputStream in, boolean oneDigit) throws IOException {
    int c = next(in);
    for (boolean comment = false; comment || c == '#' || Character.isWhitespace(c); c = next(in)) {
      comment = (comment || c == '#') && c != '\n' && c != '\r';
    }
    long value = -1;
    for (; c >= '0' && c <= '9' && value <= Integer.MAX_VALUE; c = oneDigit ? -1 : in.read()) {
      value = Math.max(value, 0) * 10 + c - '0';
    }
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new IOException("The image is damaged: a number is missing or too large.");
    }
    return (int) value;
  }

  private static int next(InputStream in) throws IOException {
    int c = in.read();
    if (c < 0) {
      throw new EOFException();
    }
    return c;
  }
}
