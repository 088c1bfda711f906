package dev.footlight.image.internal;

import dev.footlight.model.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an image file says of itself before its pixels. */
public final class ImageHeader {
  private final String type;
  private final int width;
  private final int height;
  private final int orientation;
  private final boolean deep;
  private boolean profiled;

  ImageHeader(String type, int width, int height, int orientation, boolean deep)
      throws IOException {
    if (width <= 0 || height <= 0) {
      throw new IOException("The image is damaged: it has no size.");
    }
    if ((long) width * height > Limits.IMAGE_PIXELS) {
      throw new IOException(
          "An image is limited to 100 megapixels; this one is " + width + " by " + height + ".");
    }
    this.type = type;
    this.width = width;
    this.height = height;
    this.orientation = orientation >= 1 && orientation <= 8 ? orientation : 1;
    this.deep = deep;
  }

  /** Reads the header. Throws if this is no raster image that can be shown. */
  public static ImageHeader of(byte[] image) throws IOException {
    return HeaderReader.read(() -> new ByteArrayInputStream(image));
  }

  /** As {@link #of(byte[])}, reading only the start of the file where the format allows. */
  public static ImageHeader of(Path file) throws IOException {
    return HeaderReader.read(() -> new BufferedInputStream(Files.newInputStream(file), 2048));
  }

  /** The media type, such as {@code image/jpeg}. */
  public String type() {
    return type;
  }

  /** The width, with the EXIF rotation applied if {@code turned}. */
  public int width(boolean turned) {
    return turned && orientation > 4 ? height : width;
  }

  /** The height, with the EXIF rotation applied if {@code turned}. */
  public int height(boolean turned) {
    return turned && orientation > 4 ? width : height;
  }

  /** The EXIF orientation, from 1 (as stored) to 8. */
  public int orientation() {
    return orientation;
  }

  /**
   * Whether to turn the image so that it has the stated size, or {@code otherwise} if that does not
   * tell.
   */
  public boolean turnsToFit(int statedWidth, int statedHeight, boolean otherwise) {
    boolean fitsTurned = statedWidth == width(true) && statedHeight == height(true);
    boolean fitsStored = statedWidth == width && statedHeight == height;
    return fitsTurned == fitsStored ? otherwise : fitsTurned;
  }

  boolean isJpeg() {
    return type.equals("image/jpeg");
  }

  ImageHeader withColourProfile(boolean has) {
    profiled = has;
    return this;
  }

  /** The reader holds the pixels of such a JPEG twice. */
  boolean isJpegWithColourProfile() {
    return profiled;
  }

  /** As the reader gives it, and once more as RGB unless it is a JPEG, which mostly is already. */
  int bytesToDecodeAPixel() {
    if (isJpeg()) {
      return profiled ? 6 : 3;
    }
    return deep ? 12 : 8;
  }

  boolean showsEverywhere() {
    return (isJpeg() || type.equals("image/png")) && orientation == 1 && !deep;
  }
}
