package dev.footlight.dataset.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's text is stored.
 *
 * @param mark how many bytes come before the text
 */
public record Encoding(Charset charset, int mark) {
  static final int TELLING_BYTES = 128;
  static final Charset LEGACY = Charset.forName("windows-1252");

  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  // Files that declare these often hold something else, and the default reading suits them all.
  private static final Pattern NOT_TRUSTED =
      Pattern.compile("(?i)utf.*|iso-?8859-1|latin-?1|us-ascii|windows-1252");

  /** UTF-16 or UTF-32 by mark or by its zero bytes, else what XML declares, else UTF-8. */
  static Encoding of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\357\273\277")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return new Encoding(
          head[0] == (byte) 0xfe ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 2);
    }
    if (head.length >= 4
        && (head[0] == 0) != (head[1] == 0)
        && (head[0] == 0) == (head[2] == 0)
        && (head[1] == 0) == (head[3] == 0)) {
      return new Encoding(head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
    }
    Matcher declared = DECLARED.matcher(start);
    boolean usable =
        declared.find()
            && !NOT_TRUSTED.matcher(declared.group(1)).matches()
            && Charset.isSupported(declared.group(1));
    return new Encoding(usable ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8, 0);
  }

  /** Whether a byte that does not fit is taken as Windows-1252. */
  boolean isLenient() {
    return charset.equals(StandardCharsets.UTF_8);
  }
}
