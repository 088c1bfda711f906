package dev.footlight.viewmodel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds http and https addresses in a text. No other kind of address is ever a link. */
public final class WebLinks {
  /** From its first character to just after its last. */
  public record Found(int start, int end) {}

  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?<![a-z0-9])https?://[a-z0-9\\[][\\w\\-.~:/?#\\[\\]@!$&'()*+,;=%]*");

  private WebLinks() {}

  public static List<Found> in(String text) {
    List<Found> links = new ArrayList<>();
    Matcher address = ADDRESS.matcher(text);
    while (address.find()) {
      links.add(new Found(address.start(), address.start() + ownLength(address.group())));
    }
    return links;
  }

  /** What ends a sentence, or closes a bracket that began before the address, is no part of it. */
  private static int ownLength(String address) {
    String endings =
        ".,;:!?'" + (address.contains("(") ? "" : ")") + (address.contains("[") ? "" : "]");
    int length = address.length();
    while (endings.indexOf(address.charAt(length - 1)) >= 0) {
      length--;
    }
    return length;
  }
}
