package dev.footlight.dataset.internal.deeplabcut;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list of tuples of strings from a Python pickle of protocol 0. Nothing in it is run. */
final class TextPickle {
  private static final Pattern UNICODE =
      Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\U(00\\p{XDigit}{6})");

  private TextPickle() {}

  /** {@code pickle} has a character for each byte. */
  static List<List<String>> tuples(String pickle) throws IOException {
    List<List<String>> tuples = new ArrayList<>();
    Map<String, String> memo = new HashMap<>();
    List<String> tuple = new ArrayList<>();
    for (int at = 0; at < pickle.length() && pickle.charAt(at) != '.'; ) {
      char code = pickle.charAt(at++);
      int end = "VSpg".indexOf(code) < 0 ? at : Math.max(at, pickle.indexOf('\n', at));
      String argument = pickle.substring(at, end);
      at = end;
      switch (code) {
        case '(', 'l', 'a', '\n' -> {}
        case 'V' -> tuple.add(UNICODE.matcher(argument).replaceAll(TextPickle::character));
        case 'S' -> tuple.add(argument.replaceAll("^['\"]|['\"]$", ""));
        case 'p' -> memo.put(argument, tuple.isEmpty() ? "" : tuple.get(tuple.size() - 1));
        case 'g' -> tuple.add(memo.getOrDefault(argument, ""));
        case 't' -> {
          tuples.add(List.copyOf(tuple));
          tuple.clear();
        }
        default -> throw new IOException("Its columns are not named by plain text.");
      }
    }
    return tuples;
  }

  private static String character(MatchResult escape) {
    int code = Integer.parseInt(requireNonNullElse(escape.group(1), escape.group(2)), 16);
    return Matcher.quoteReplacement(
        Character.isValidCodePoint(code) ? Character.toString(code) : "?");
  }
}
