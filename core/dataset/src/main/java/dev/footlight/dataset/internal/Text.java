package dev.footlight.dataset.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.footlight.dataset.internal.files.FilePaths;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads text however it was saved. Every reader of a text format goes through here. */
public final class Text {
  /** A line that is not blank, without its outer spaces. */
  public record Line(int number, String text) {
    /** Split at runs of white space. */
    public List<String> words() {
      List<String> words = new ArrayList<>();
      StringTokenizer split = new StringTokenizer(text, " \t\f\u00a0");
      while (split.hasMoreTokens()) {
        words.add(split.nextToken());
      }
      return words;
    }
  }

  private static final int LARGEST_READ_WHOLE = 128 << 20;
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  // Files that declare these often hold something else, and the default reading suits them all.
  private static final Pattern NOT_TRUSTED =
      Pattern.compile("(?i)utf.*|iso-?8859-1|latin-?1|us-ascii|windows-1252");

  private Text() {}

  /**
   * UTF-16 or UTF-32 by mark or by its zero bytes, else UTF-8, with Windows-1252 for bytes that are
   * not.
   */
  static Reader open(Path file, Runnable onDoubt) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 128);
    try {
      byte[] head = in.readNBytes(128);
      String start = new String(head, ISO_8859_1);
      int mark = start.startsWith("\357\273\277") ? 3 : 0;
      in.unread(head, mark, head.length - mark);
      Charset charset = mark > 0 ? null : charset(start);
      return charset == null
          ? new LenientUtf8Reader(in, onDoubt)
          : new InputStreamReader(in, charset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static @Nullable Charset charset(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    if (start.length() >= 4
        && (start.charAt(0) == 0) != (start.charAt(1) == 0)
        && (start.charAt(0) == 0) == (start.charAt(2) == 0)
        && (start.charAt(1) == 0) == (start.charAt(3) == 0)) {
      return start.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(start);
    boolean usable =
        declared.find()
            && !NOT_TRUSTED.matcher(declared.group(1)).matches()
            && Charset.isSupported(declared.group(1));
    return usable ? Charset.forName(declared.group(1)) : null;
  }

  /** The whole text, with every line end as {@code \n}. */
  static String read(Path file, Runnable onDoubt) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(FilePaths.name(file));
    }
    if (Files.size(file) > LARGEST_READ_WHOLE) {
      throw new IOException("A file of this format is limited to 128 MB.");
    }
    StringWriter text = new StringWriter();
    try (Reader in = open(file, onDoubt)) {
      in.transferTo(text);
    }
    // Old DOS editors end a file with control-Z.
    return text.toString().replace("\r\n", "\n").replace('\r', '\n').replace("\032", "");
  }

  /**
   * The lines of {@code text}, whose first has the number {@code first}, each cut at {@code
   * comment} if given.
   */
  public static List<Line> lines(String text, int first, String comment) {
    List<Line> lines = new ArrayList<>();
    int number = first;
    for (String line : text.split("\n", -1)) {
      int cut = comment.isEmpty() ? -1 : line.indexOf(comment);
      String kept = (cut < 0 ? line : line.substring(0, cut)).replace('\u00a0', ' ').strip();
      if (!kept.isEmpty()) {
        lines.add(new Line(number, kept));
      }
      number++;
    }
    return lines;
  }

  /** A piece of a file, short enough for a message. */
  public static String quote(String text) {
    return "\"" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\"";
  }

  /** The text, without its middle if it is longer than {@code most}. */
  public static String clip(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, most / 2 - 3) + "..." + text.substring(text.length() - most / 2);
  }

  static boolean isYes(String flag) {
    return flag.equals("1") || flag.equalsIgnoreCase("true");
  }
}
