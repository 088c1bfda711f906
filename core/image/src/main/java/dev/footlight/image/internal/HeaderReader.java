package dev.footlight.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.MetadataException;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.icc.IccDirectory;
import com.drew.metadata.icc.IccReader;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.jpeg.JpegReader;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Tells an image's type by its first bytes, and reads its header. */
final class HeaderReader {
  interface Source {
    InputStream open() throws IOException;
  }

  private static final int LARGEST_EXIF = 1 << 20;

  /** Notes that a JPEG has a colour profile, without reading it. */
  private static final class ProfileFinder extends IccReader {
    @Override
    public void readJpegSegments(Iterable<byte[]> segments, Metadata found, JpegSegmentType type) {
      for (byte[] segment : segments) {
        if (new String(segment, 0, Math.min(segment.length, 11), ISO_8859_1)
            .equals(JPEG_SEGMENT_PREAMBLE)) {
          found.addDirectory(new IccDirectory());
        }
      }
    }
  }

  private HeaderReader() {}

  static ImageHeader read(Source source) throws IOException {
    try (InputStream in = source.open()) {
      in.mark(12);
      String start = new String(in.readNBytes(12), ISO_8859_1);
      in.reset();
      if (start.startsWith("\377\330\377")) {
        return jpeg(in);
      }
      if (start.startsWith("\211PNG\r\n\032\n")) {
        return png(new DataInputStream(in));
      }
      if (start.matches("(?s)P[1-6][\\s#].*")) {
        return Pnm.header(in);
      }
      String format = otherFormat(start);
      int orientation = format.equals("tiff") || format.equals("webp") ? orientation(source) : 1;
      return Decoder.withReader(
          format,
          in,
          reader ->
              new ImageHeader(
                  "image/" + format, reader.getWidth(0), reader.getHeight(0), orientation, false));
    } catch (ImageProcessingException | MetadataException | EOFException | RuntimeException e) {
      throw new IOException("The image is damaged: its header cannot be read.", e);
    }
  }

  private static String otherFormat(String start) throws IOException {
    if (start.startsWith("GIF8")) {
      return "gif";
    }
    if (start.startsWith("BM")) {
      return "bmp";
    }
    if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
      return "tiff";
    }
    if (start.matches("(?s)RIFF....WEBP")) {
      return "webp";
    }
    throw new IOException("It is not a JPEG, PNG, GIF, BMP, TIFF, WebP, PPM or PGM image.");
  }

  private static ImageHeader jpeg(InputStream in)
      throws IOException, ImageProcessingException, MetadataException {
    Metadata metadata =
        JpegMetadataReader.readMetadata(
            in, List.of(new JpegReader(), new ExifReader(), new ProfileFinder()));
    JpegDirectory frame = metadata.getFirstDirectoryOfType(JpegDirectory.class);
    if (frame == null) {
      throw new EOFException();
    }
    return new ImageHeader(
            "image/jpeg",
            frame.getImageWidth(),
            frame.getImageHeight(),
            orientation(metadata),
            false)
        .withColourProfile(metadata.containsDirectoryOfType(IccDirectory.class));
  }

  /** Read here because the libraries inflate every text chunk, which an image bomb exploits. */
  private static ImageHeader png(DataInputStream in) throws IOException {
    in.skipNBytes(16);
    int width = in.readInt();
    int height = in.readInt();
    boolean deep = in.readByte() > 8;
    in.skipNBytes(8);
    Metadata exif = new Metadata();
    while (true) {
      long length = Integer.toUnsignedLong(in.readInt());
      String chunk = new String(in.readNBytes(4), ISO_8859_1);
      if (chunk.equals("IDAT")) {
        return new ImageHeader("image/png", width, height, orientation(exif), deep);
      }
      if (chunk.equals("eXIf") && length <= LARGEST_EXIF) {
        new ExifReader().extract(new ByteArrayReader(in.readNBytes((int) length)), exif);
      } else {
        in.skipNBytes(length);
      }
      in.skipNBytes(4);
    }
  }

  private static int orientation(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return orientation(ImageMetadataReader.readMetadata(in));
    } catch (ImageProcessingException e) {
      // Damaged metadata does not make the pixels unreadable.
      return 1;
    }
  }

  private static int orientation(Metadata metadata) {
    ExifIFD0Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
    return exif == null
        ? 1
        : requireNonNullElse(exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION), 1);
  }
}
