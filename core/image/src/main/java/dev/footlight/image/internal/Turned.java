package dev.footlight.image.internal;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** An image seen through its EXIF turn. It reads the stored pixels, so it costs no second copy. */
final class Turned extends DataBuffer {
  private final IntUnaryOperator stored;
  private final int width;
  private final int origin;
  private final int across;
  private final int down;

  private Turned(BufferedImage image, int orientation) {
    super(TYPE_INT, image.getWidth() * image.getHeight());
    int w = image.getWidth();
    boolean fromRight = Set.of(2, 3, 7, 8).contains(orientation);
    boolean fromBottom = Set.of(3, 4, 6, 7).contains(orientation);
    int nextColumn = fromRight ? -1 : 1;
    int nextRow = fromBottom ? -w : w;
    stored = pixelsOf(image);
    width = orientation > 4 ? image.getHeight() : w;
    origin = (fromRight ? w - 1 : 0) + (fromBottom ? size - w : 0);
    across = orientation > 4 ? nextRow : nextColumn;
    down = orientation > 4 ? nextColumn : nextRow;
  }

  /** For reading only. The image is one that {@link Decoder} gave. */
  static BufferedImage view(BufferedImage image, int orientation) {
    if (orientation == 1) {
      return image;
    }
    Turned pixels = new Turned(image, orientation);
    ColorModel colours =
        image.getColorModel().hasAlpha()
            ? ColorModel.getRGBdefault()
            : new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    SampleModel layout =
        colours.createCompatibleSampleModel(pixels.width, pixels.size / pixels.width);
    return new BufferedImage(
        colours, Raster.createWritableRaster(layout, pixels, null), false, null);
  }

  @Override
  public int getElem(int bank, int i) {
    return stored.applyAsInt(origin + i % width * across + i / width * down);
  }

  @Override
  public void setElem(int bank, int i, int value) {
    throw new UnsupportedOperationException();
  }

  private static IntUnaryOperator pixelsOf(BufferedImage image) {
    DataBuffer data = image.getRaster().getDataBuffer();
    if (data instanceof DataBufferByte bytes) {
      byte[] bgr = bytes.getData();
      return i ->
          (bgr[3 * i + 2] & 0xff) << 16 | (bgr[3 * i + 1] & 0xff) << 8 | (bgr[3 * i] & 0xff);
    }
    return data::getElem;
  }
}
