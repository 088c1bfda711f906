package dev.footlight.server.internal.store;

import static java.util.stream.Collectors.joining;

import dev.footlight.model.internal.Rules;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts text into words for search. Chinese and Japanese have no spaces, so each character is one.
 */
final class Words {
  /**
   * Names the rules that cut words. Deleting needs the same words again, so an index by other rules
   * is made anew. Each Java knows other letters; raise the first number with any change here.
   */
  static final String RULES = "1, Java " + Runtime.version().feature();

  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}ー";
  private static final Pattern RUN =
      // The first choice only saves time: looking up a character's script is slow.
      Pattern.compile(
          "[a-z0-9]++(?!\\P{ASCII})|(["
              + UNSPACED
              + "]+)|[\\p{L}\\p{N}\\p{M}&&[^"
              + UNSPACED
              + "]]+");
  private static final int MOST_QUERY_WORDS = 64;

  private Words() {}

  /** What is indexed. */
  static String of(String text) {
    return runs(text).collect(joining(" "));
  }

  /** An FTS5 query in which nothing that the user typed is syntax. Empty if there are no words. */
  static String query(String text, boolean lastIsPrefix) {
    String query =
        runs(text).limit(MOST_QUERY_WORDS).map(run -> '"' + run + '"').collect(joining(" "));
    return lastIsPrefix && !query.isEmpty() ? query + "*" : query;
  }

  private static Stream<String> runs(String text) {
    return RUN.matcher(Rules.nameKey(text))
        .results()
        .map(
            run ->
                run.group(1) == null
                    ? run.group()
                    : run.group().codePoints().mapToObj(Character::toString).collect(joining(" ")));
  }
}
