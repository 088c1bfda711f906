package dev.footlight.dataset.internal.text;

import dev.footlight.dataset.internal.files.FilePaths;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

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

  private Text() {}

  /** By its {@link Encoding}. {@code onDoubt} runs if that seems to be another. */
  public static Reader open(Path file, Runnable onDoubt) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(Files.newInputStream(file), Encoding.TELLING_BYTES);
    try {
      byte[] head = in.readNBytes(Encoding.TELLING_BYTES);
      Encoding encoding = Encoding.of(head);
      in.unread(head, encoding.mark(), head.length - encoding.mark());
      return encoding.isLenient()
          ? new LenientUtf8Reader(in, onDoubt)
          : new InputStreamReader(in, encoding.charset());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The whole text, with its line ends as they are. */
  public static String readRaw(Path file, Runnable onDoubt) throws IOException {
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
    return text.toString();
  }

  /** With every line end as {@code \n}, and without the control-Z of old DOS editors. */
  public static String withPlainEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\032", "");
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

  public static boolean isYes(String flag) {
    return flag.equals("1") || flag.equalsIgnoreCase("true");
  }
}
