package dev.footlight.dataset.internal.cootes;

import dev.footlight.dataset.internal.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text of {@code key: value} pairs and nested braces. Inner blocks are parsed only when asked for.
 */
record Block(String text, int line) {
  /**
   * A key with its value and block. A block that follows no key, or another block, has an empty
   * key.
   */
  record Entry(String key, int line, String value, Block block) {}

  private static final Block NONE = new Block("", 0);
  // Two characters at least, so that a drive letter is no key.
  private static final Pattern KEY_OR_BRACE =
      Pattern.compile("(?<![^\\s}])([A-Za-z_]\\w++)[ \\t]*+:|\\{");

  static Block of(SourceFile file) {
    return new Block(file.text().orElse("").replaceAll("//[^\\n]*+", ""), 1);
  }

  List<Entry> entries(SourceFile file) {
    List<Entry> entries = new ArrayList<>();
    Matcher next = KEY_OR_BRACE.matcher(text);
    int counted = 0;
    int at = line;
    int valueFrom = 0;
    boolean found = next.find();
    while (found) {
      at += lineEnds(counted, next.start());
      counted = next.start();
      int keyLine = at;
      String key = next.group(1);
      if (key != null) {
        valueFrom = next.end();
        found = next.find();
      }
      String value =
          text.substring(valueFrom, found ? next.start() : text.length())
              .strip()
              .lines()
              .findFirst()
              .orElse("")
              .strip();
      Block block = NONE;
      if (found && next.group(1) == null) {
        int close = closingBrace(next.end());
        block = new Block(text.substring(next.end(), close), at + lineEnds(counted, next.start()));
        if (close == text.length()) {
          file.problem(block.line, "A { is never closed.");
        }
        valueFrom = Math.min(close + 1, text.length());
        found = next.find(valueFrom);
      }
      entries.add(
          new Entry(
              key == null ? "" : key.toLowerCase(Locale.ROOT), keyLine, unquote(value), block));
    }
    return entries;
  }

  static Optional<Entry> find(List<Entry> entries, String key) {
    return entries.stream().filter(entry -> entry.key().equals(key)).findFirst();
  }

  static String value(List<Entry> entries, String key) {
    return find(entries, key).map(Entry::value).orElse("");
  }

  static String unquote(String value) {
    return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
        ? value.substring(1, value.length() - 1)
        : value;
  }

  private int closingBrace(int from) {
    int depth = 1;
    for (int i = from; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return text.length();
  }

  private int lineEnds(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += text.charAt(i) == '\n' ? 1 : 0;
    }
    return count;
  }
}
