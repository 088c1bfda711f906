package dev.footlight.dataset.internal.files;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** How much it proves that a folder has files of some names. */
enum Names {
  /** Nothing: any video has an img002.png. */
  COUNTED,
  /** Little: another split or specimen may well have a wing_01.png or a dorsal.png. */
  ORDINARY,
  /** Nearly all: they are ids, times, or many different words. */
  DISTINCTIVE;

  private static final Pattern COUNTER =
      Pattern.compile("(?:im|img|image|frame|dsc[nf]?|dji|gopr)?[_-]?\\d++");
  private static final Pattern ID = Pattern.compile("(?=\\d{7})0*+[1-9]\\d{5}");
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final int ENOUGH = 200;
  private static final int FEWEST_IDS = 3;
  private static final int FEWEST_WORDS = 12;
  private static final int SHORTEST_WORD = 3;

  /** {@code keys} are those of a {@link Listing}. */
  static Names of(Collection<String> keys) {
    List<String> stems = keys.stream().limit(ENOUGH).map(Names::stem).toList();
    long ids = stems.stream().filter(ID.asPredicate()).count();
    if ((ids >= FEWEST_IDS && 2 * ids > stems.size()) || words(stems) >= FEWEST_WORDS) {
      return DISTINCTIVE;
    }
    return ids == 0 && stems.stream().allMatch(COUNTER.asMatchPredicate()) ? COUNTED : ORDINARY;
  }

  private static String stem(String key) {
    return key.startsWith("/") ? key.substring(1) : FilePaths.stem(key);
  }

  private static long words(List<String> stems) {
    return stems.stream()
        .map(stem -> DIGITS.matcher(stem).replaceAll(""))
        .filter(word -> word.length() >= SHORTEST_WORD)
        .distinct()
        .count();
  }
}
