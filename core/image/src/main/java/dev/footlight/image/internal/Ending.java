package dev.footlight.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds JPEG and PNG files that stop early, as broken downloads do, without decoding them. */
public final class Ending {
  private static final String JPEG_END = "\377\331";
  private static final String PNG_END = "IEND\256B`\202";

  private Ending() {}

  public static boolean isMissing(Path file, ImageHeader header) throws IOException {
    if (!header.isJpeg() && !header.type().equals("image/png")) {
      return false;
    }
    String end = header.isJpeg() ? JPEG_END : PNG_END;
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer last = ByteBuffer.allocate(end.length());
      channel.position(Math.max(0, channel.size() - end.length())).read(last);
      if (new String(last.array(), ISO_8859_1).equals(end)) {
        return false;
      }
      // Cameras add data after the end, so only a walk from the start can tell.
      DataInputStream in =
          new DataInputStream(
              new BufferedInputStream(Channels.newInputStream(channel.position(0))));
      if (header.isJpeg()) {
        walkJpeg(in);
      } else {
        walkPng(in);
      }
      return false;
    } catch (EOFException e) {
      return true;
    }
  }

  /** Segments are skipped whole, because a thumbnail in one has an end of its own. */
  private static void walkJpeg(DataInputStream in) throws IOException {
    for (int before = 0, now = 0; before != 0xff || now != 0xd9; ) {
      if (before == 0xff && now >= 0xc0 && now < 0xff && (now < 0xd0 || now > 0xd8)) {
        in.skipNBytes(in.readUnsignedShort() - 2L);
      }
      before = now;
      now = in.readUnsignedByte();
    }
  }

  private static void walkPng(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    for (String chunk = ""; !chunk.equals("IEND"); ) {
      long length = Integer.toUnsignedLong(in.readInt());
      chunk = new String(in.readNBytes(4), ISO_8859_1);
      in.skipNBytes(length + 4);
    }
  }
}
