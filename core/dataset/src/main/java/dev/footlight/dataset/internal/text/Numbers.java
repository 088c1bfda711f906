package dev.footlight.dataset.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** Reads numbers however they were written. */
public final class Numbers {
  private static final Set<String> NO_VALUE =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");

  private Numbers() {}

  /** The number; NaN for a word that means "not labelled"; empty for anything else. */
  public static OptionalDouble parse(String written) {
    String text = written.strip();
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    // The test of the last character keeps out Java's own forms: 1f, 2d, Infinity.
    if ((last < '0' || last > '9') && last != '.' && last != ',') {
      return NO_VALUE.contains(text.toLowerCase(Locale.ROOT))
          ? OptionalDouble.of(Double.NaN)
          : OptionalDouble.empty();
    }
    try {
      double value = Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
      return Math.abs(value) < 1e15 && text.indexOf('x') < 0
          ? OptionalDouble.of(value)
          : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** A count or an index: a whole number, not negative. */
  public static OptionalInt parseIndex(String written) {
    double value = parse(written).orElse(Double.NaN);
    return value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value)
        ? OptionalInt.of((int) value)
        : OptionalInt.empty();
  }

  /** Rounded, or 128.001 less 1 would be shown as 127.00100000000001. */
  public static double tidy(double value) {
    return Math.rint(value * 1e9) / 1e9;
  }

  /** The numbers of a row: split at spaces, or at commas and semicolons where those part them. */
  public static List<String> row(Text.Line line) {
    List<String> words = line.words();
    boolean semicolons = line.text().contains(";");
    boolean commas =
        !words.isEmpty()
            && (words.size() == 1 || words.get(0).endsWith(",") || words.contains(","));
    return semicolons || commas
        ? new Text.Line(line.number(), line.text().replace(semicolons ? ';' : ',', ' ')).words()
        : words;
  }
}
