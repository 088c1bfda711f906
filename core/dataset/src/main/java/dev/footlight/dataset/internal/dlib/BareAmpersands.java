package dev.footlight.dataset.internal.dlib;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;

/**
 * Escapes each ampersand that starts no entity. dlib writes names as they are, and reads them so.
 */
final class BareAmpersands extends Reader {
  private static final Pattern BARE =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos|#\\d{1,7}+|#x\\p{XDigit}{1,6}+);)");
  private static final int LONGEST_ENTITY = 10;

  private final Reader in;
  private final char[] piece = new char[8192];
  private CharBuffer ready = CharBuffer.allocate(0);
  private String held = "";
  private boolean ended;

  BareAmpersands(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  /** An ampersand near the end waits for the next piece, which says what it is. */
  private void fill() throws IOException {
    int read = in.read(piece);
    ended = read < 0;
    String text = held + new String(piece, 0, Math.max(read, 0));
    int last = text.lastIndexOf('&');
    int cut = !ended && last >= 0 && last > text.length() - LONGEST_ENTITY ? last : text.length();
    held = text.substring(cut);
    ready =
        CharBuffer.wrap(last < 0 ? text : BARE.matcher(text.substring(0, cut)).replaceAll("&amp;"));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
