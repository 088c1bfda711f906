package dev.footlight.dataset;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Limits;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads frames' images as viewers need them, through the cache. */
final class FrameImages {
  private static final int GLANCE = 32;
  // Of 255. Saving a JPEG again changes a glance at it by about one.
  private static final double MOST_MEAN_DIFFERENCE = 3;

  private final ImageCache cache = ImageCache.create();

  /** Empty if the frame has none. */
  byte[] of(FrameRecord frame) throws IOException {
    Path file = frame.imageFile();
    Sample.Embedded embedded = frame.origin().embedded();
    boolean turned = frame.turned();
    if (embedded != null) {
      return cache.get(
          frame.origin().file(), turned, () -> embeddedOrItsFile(embedded, file, turned));
    }
    return file == null ? new byte[0] : cache.get(file, turned, () -> read(file, turned));
  }

  /**
   * The labels were drawn on the embedded image. A file of the same picture is sent in its place,
   * since it is the original, and pins were made on its digest.
   */
  private static byte[] embeddedOrItsFile(
      Sample.Embedded embedded, @Nullable Path file, boolean turned) throws IOException {
    Optional<byte[]> original = Optional.ofNullable(file).flatMap(path -> tryToRead(path, turned));
    byte[] inside;
    try {
      inside = Images.forViewers(embedded.read(), turned);
    } catch (IOException e) {
      return original.orElseThrow(() -> e);
    }
    return original.filter(image -> looksTheSame(image, inside)).orElse(inside);
  }

  private static Optional<byte[]> tryToRead(Path file, boolean turned) {
    try {
      return Optional.of(read(file, turned));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean looksTheSame(byte[] one, byte[] other) {
    try {
      return Arrays.equals(one, other)
          || (hasSizeOf(one, other)
              && difference(glance(one), glance(other)) <= MOST_MEAN_DIFFERENCE);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean hasSizeOf(byte[] one, byte[] other) throws IOException {
    ImageHeader a = ImageHeader.of(one);
    ImageHeader b = ImageHeader.of(other);
    return a.width(false) == b.width(false) && a.height(false) == b.height(false);
  }

  private static int[] glance(byte[] image) throws IOException {
    BufferedImage small = Images.decode(Images.thumbnail(image, GLANCE));
    return small.getRGB(0, 0, small.getWidth(), small.getHeight(), null, 0, small.getWidth());
  }

  private static double difference(int[] one, int[] other) {
    double sum = 0;
    for (int i = 0; i < Math.min(one.length, other.length); i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        sum += Math.abs(((one[i] >> shift) & 0xff) - ((other[i] >> shift) & 0xff));
      }
    }
    return sum / (3.0 * one.length);
  }

  private static byte[] read(Path file, boolean turned) throws IOException {
    // The header comes first, so that a large file that is no image is never read whole.
    ImageHeader.of(file);
    if (Files.size(file) > 8L * Limits.IMAGE_PIXELS) {
      throw new IOException("The file is too large.");
    }
    return Images.forViewers(Files.readAllBytes(file), turned);
  }
}
