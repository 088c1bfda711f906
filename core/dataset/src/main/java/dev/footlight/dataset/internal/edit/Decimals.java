package dev.footlight.dataset.internal.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a number with the digits that it needs, and at least as many as the one before it had. */
public final class Decimals {
  private static final double PIXEL_SLACK = 0.0005;
  private static final int MOST_COPIED = 8;
  private static final int MOST = 12;
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*+[.,](\\d*+)");

  private Decimals() {}

  public static String pixels(double value, String old) {
    return within(PIXEL_SLACK, value, old);
  }

  /** For a format that stores a fraction of the image's side. */
  public static String fraction(double pixels, int side, String old) {
    return within(10 * PIXEL_SLACK / side, pixels / side, old);
  }

  private static String within(double slack, double value, String old) {
    Matcher fraction = FRACTION.matcher(old.strip());
    int had = fraction.matches() ? fraction.group(1).length() : 0;
    int digits = had <= MOST_COPIED ? had : 1;
    BigDecimal exact = BigDecimal.valueOf(value);
    while (digits < MOST
        && Math.abs(exact.setScale(digits, RoundingMode.HALF_UP).doubleValue() - value) > slack) {
      digits++;
    }
    String written = exact.setScale(digits, RoundingMode.HALF_UP).toPlainString();
    String mark = digits == 0 && fraction.matches() ? "." : "";
    return old.contains(",") ? (written + mark).replace('.', ',') : written + mark;
  }
}
