package dev.footlight.dataset.internal.edit;

import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's text, or a part of it, with its line ends as they are. */
public final class RawText {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  final Path file;
  final long offset;
  private final String text;
  private final Supplier<int[]> lineStarts = new Once<>(this::findLineStarts);
  private final Supplier<Boolean> hasDecimalComma = new Once<>(this::findDecimalComma);

  private static final class Once<T> implements Supplier<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    Once(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public T get() {
      value = value == null ? work.get() : value;
      return value;
    }
  }

  RawText(Path file, long offset, String text) {
    this.file = file;
    this.offset = offset;
    this.text = text;
  }

  public String all() {
    return text;
  }

  public String at(Span span) {
    return text.substring((int) span.start(), (int) span.end());
  }

  /** The lines as the format's reader sees them. */
  public List<Text.Line> lines(String comment) {
    return Text.lines(Text.withPlainEnds(text), 1, comment);
  }

  /** That line as the format's reader sees it. */
  public Text.Line lineAsRead(int number) {
    return new Text.Line(number, at(line(number)).replace('\u00a0', ' ').strip());
  }

  /** That line, counted from 1, without its end. */
  public Span line(int number) {
    int[] starts = lineStarts.get();
    int end = number < starts.length ? starts[number] : text.length();
    int start = starts[number - 1];
    while (end > start && "\r\n\032".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return new Span(start, end);
  }

  /** Where these words of a line are. They follow any opening brace in it. */
  public List<Span> words(int line, List<String> words) {
    Span whole = line(line);
    String own = at(whole);
    int brace = own.indexOf('{');
    int comment = Math.min((own + "//").indexOf("//"), (own + "#").indexOf('#'));
    int from = brace < comment ? brace + 1 : 0;
    List<Span> spans = new ArrayList<>();
    for (String word : words) {
      int start = Math.max(from, own.indexOf(word, from));
      from = start + word.length();
      spans.add(new Span(whole.start() + start, whole.start() + from));
    }
    return spans;
  }

  /** The white space just before that place. */
  public Span spaceBefore(long place) {
    int start = (int) place;
    while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    return new Span(start, place);
  }

  /**
   * A number as it is to stand in that line: with a comma, where that is the file's decimal mark.
   */
  public String withDecimalMark(String number, Text.Line line) {
    boolean commasPart = !line.text().contains(";") && !Numbers.row(line).equals(line.words());
    return !commasPart && hasDecimalComma() ? number.replace('.', ',') : number;
  }

  public boolean hasDecimalComma() {
    return hasDecimalComma.get();
  }

  /** Both marks may turn up in names and comments, so the commoner one wins. */
  private boolean findDecimalComma() {
    long commas = DECIMAL_COMMA.matcher(text).results().count();
    return commas > 0 && commas >= Pattern.compile("\\d\\.\\d").matcher(text).results().count();
  }

  private int[] findLineStarts() {
    return IntStream.concat(
            IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
        .toArray();
  }
}
