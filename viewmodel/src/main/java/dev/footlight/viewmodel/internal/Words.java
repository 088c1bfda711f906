package dev.footlight.viewmodel.internal;

import java.util.Locale;

/** Numbers in sentences. */
public final class Words {
  private Words() {}

  /** As in "1,240". */
  public static String number(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** As in "1 point" and "1,240 points". */
  public static String count(int number, String thing) {
    return number(number) + " " + thing + (number == 1 ? "" : "s");
  }
}
