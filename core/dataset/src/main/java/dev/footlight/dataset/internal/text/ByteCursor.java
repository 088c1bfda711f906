package dev.footlight.dataset.internal.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Steps through a file by the characters that {@link Text} reads, and knows which byte it is at.
 * Text is never encoded again: a mix of UTF-8 and Windows-1252 cannot be reversed.
 */
public final class ByteCursor implements Closeable {
  private final FileChannel in;
  private final Encoding encoding;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16);
  private long at;
  private boolean ended;
  private boolean legacy;

  public ByteCursor(Path file) throws IOException {
    try (InputStream head = Files.newInputStream(file)) {
      encoding = Encoding.of(head.readNBytes(Encoding.TELLING_BYTES));
    }
    decoder = encoding.charset().newDecoder();
    in = FileChannel.open(file).position(encoding.mark());
  }

  /** The place in bytes of that character, which is not before the last one asked for. */
  public long byteOf(long character) throws IOException {
    while (at < character) {
      chars.clear().limit((int) Math.min(chars.capacity(), character - at));
      CoderResult result = decoder.decode(bytes, chars, ended);
      at += chars.position();
      if (at == character) {
        break;
      } else if (result.isError()) {
        bytes.position(bytes.position() + (encoding.isLenient() ? 1 : result.length()));
        legacy = encoding.isLenient();
        at++;
      } else if (result.isUnderflow() && !ended) {
        ended = in.read(bytes.compact()) < 0;
        bytes.flip();
      } else if (chars.position() == 0) {
        throw new EOFException("The file has changed.");
      }
    }
    return in.position() - bytes.remaining();
  }

  /** New text, stored as the text so far has been. */
  public byte[] encode(String text) {
    return text.getBytes(legacy ? Encoding.LEGACY : encoding.charset());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
