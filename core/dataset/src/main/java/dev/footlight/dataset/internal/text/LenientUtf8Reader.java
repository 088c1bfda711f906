package dev.footlight.dataset.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8, where any byte that is not UTF-8 is taken as Windows-1252. One pass serves a file of any
 * size.
 */
final class LenientUtf8Reader extends Reader {

  private final InputStream in;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
  private final CharBuffer chars = CharBuffer.allocate(8192).flip();
  private final Runnable onDoubt;
  private boolean ended;

  /** {@code onDoubt} runs at such a byte where Western text would hardly have one. */
  LenientUtf8Reader(InputStream in, Runnable onDoubt) {
    this.in = in;
    this.onDoubt = onDoubt;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** There is a char of room for every byte, so decoding never overflows. */
  private void fill() throws IOException {
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
    chars.clear();
    while (utf8.decode(bytes, chars, ended).isError()) {
      if (looksEastern()) {
        onDoubt.run();
      }
      chars.put(new String(new byte[] {bytes.get()}, Encoding.LEGACY));
    }
    chars.flip();
  }

  /** Three such bytes in a row, or a pair that could be one character and is in no Latin word. */
  private boolean looksEastern() {
    int first = peek(0);
    int second = peek(1);
    int third = peek(2);
    char before = chars.position() > 0 ? chars.get(chars.position() - 1) : ' ';
    if (second >= 0x80 && third >= 0x80) {
      return true;
    }
    boolean inAWord =
        isLatin(before)
            || Character.isDigit(before)
            || (isLatin(second)
                && (first >= 0xc0 || isLatin(third) || first == 0xb5 || first == 0xb0))
            || (first >= 0xc0 && isLatin(third));
    return second >= 0x40 && !inAWord;
  }

  private int peek(int ahead) {
    return ahead < bytes.remaining() ? bytes.get(bytes.position() + ahead) & 0xff : 0;
  }

  private static boolean isLatin(int c) {
    return c < 0x80 && Character.isLetter(c);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
