package dev.footlight.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  private static final int RED = 0xd02020;
  private static final int BLUE = 0x2020d0;

  /** 32 by 16: red on the left, blue on the right. */
  private static BufferedImage halves() {
    var image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 32 * 16)
        .forEach(i -> image.setRGB(i % 32, i / 32, i % 32 < 16 ? RED : BLUE));
    return image;
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  private static byte[] withOrientation(BufferedImage image, int orientation) throws IOException {
    String jpeg = HexFormat.of().formatHex(encode(image, "jpeg"));
    String exif =
        "ffd8ffe100224578696600004d4d002a0000000800010112000300000001000"
            + orientation
            + "000000000000";
    return HexFormat.of().parseHex(exif + jpeg.substring(4));
  }

  private static byte[] resource(String name) throws IOException {
    try (var in = ImagesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static void assertNear(int actual, int expected, int tolerance) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat((actual >> shift) & 0xff)
          .as("%06x against %06x", actual & 0xffffff, expected)
          .isCloseTo((expected >> shift) & 0xff, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "halves.jpg",
        "halves.png",
        "progressive.jpg",
        "cmyk.jpg",
        "halves.bmp",
        "halves.gif",
        "halves.tif",
        "cmyk.tif",
        "halves.webp",
        "lossless.webp",
        "halves.ppm",
        "text.ppm"
      })
  void everyKindKeepsItsColours(String name) throws Exception {
    byte[] sent = Images.forViewers(resource(name), true);
    assertThat(ImageHeader.of(sent).type()).isIn("image/png", "image/jpeg");
    assertThat(ImageHeader.of(resource(name)).width(true)).isEqualTo(32);
    assertNear(Images.decode(sent).getRGB(4, 8), RED, 16);
    assertNear(Images.decode(sent).getRGB(28, 8), BLUE, 16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey.jpg", "grey.png", "grey-alpha.png", "grey.pgm", "grey.tif"})
  void greyIsNotBrightened(String name) throws Exception {
    assertNear(Images.decode(Images.forViewers(resource(name), true)).getRGB(4, 8), 0x505050, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deep.png", "deep.tif", "deep.pgm"})
  void aDarkSixteenBitImageIsStretched(String name) throws Exception {
    var shown = ImageIO.read(new ByteArrayInputStream(Images.forViewers(resource(name), true)));
    assertNear(shown.getRGB(4, 8), 0x000000, 0);
    assertNear(shown.getRGB(28, 8), 0xffffff, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"halves.jpg", "halves.png", "progressive.jpg", "grey.png"})
  void aPlainJpegOrPngTravelsByteForByte(String name) throws Exception {
    assertThat(Images.forViewers(resource(name), true)).isEqualTo(resource(name));
  }

  /** The corner is where the stored top left pixel is shown, by the EXIF standard. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
  void everyExifOrientationIsApplied(int orientation, int right, int bottom) throws Exception {
    var stored = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
    stored.createGraphics().fillRect(0, 0, 8, 8);
    byte[] file = withOrientation(stored, orientation);
    for (byte[] image : List.of(file, Images.forViewers(file, true), Images.thumbnail(file, 31))) {
      var shown = Images.decode(image);
      assertThat(shown.getWidth() < shown.getHeight()).isEqualTo(orientation > 4);
      assertThat(Math.min(shown.getWidth(), shown.getHeight())).isEqualTo(16);
      assertNear(
          shown.getRGB(2 + right * (shown.getWidth() - 5), 2 + bottom * (shown.getHeight() - 5)),
          0xffffff,
          8);
    }
  }

  @Test
  void aTurnedPhotoKeepsItsColours() throws Exception {
    var shown = Images.decode(Images.forViewers(withOrientation(halves(), 6), true));
    assertNear(shown.getRGB(8, 4), RED, 16);
    assertNear(shown.getRGB(8, 28), BLUE, 16);
  }

  @Test
  void aThumbnailFitsAndKeepsItsShape() throws Exception {
    var small = Images.decode(Images.thumbnail(encode(halves(), "png"), 10));
    assertThat(List.of(small.getWidth(), small.getHeight())).containsExactly(10, 5);
  }

  @Test
  void aHeaderThatPromisesTooMuchIsRefusedBeforeMemoryIsSpent() {
    assertThatThrownBy(() -> Images.decode("P5 20000 20000 255 ".getBytes(US_ASCII)))
        .hasMessageContaining("100 megapixels");
    assertThatThrownBy(() -> Images.decode("P6 10000 10000 65535 ".getBytes(US_ASCII)))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<svg/>", "BM", "GIF89a", "P5", "\377\330\377", "II*\0"})
  void whatIsNoRasterImageIsRefused(String bytes) {
    assertThatThrownBy(() -> ImageHeader.of(bytes.getBytes(ISO_8859_1)))
        .isInstanceOf(IOException.class);
  }
}
