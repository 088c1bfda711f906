package dev.footlight.dataset.internal.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a folder or label file says about which split or video it is. */
public record FolderName(List<String> words) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Pattern SPLIT =
      Pattern.compile("(?:mini)?(train|val|test)(?:ing|id|idation)?(?:set|data)?(\\d*+)");
  // What tells one video or camera from the next.
  private static final Pattern NUMBER =
      Pattern.compile("\\d++|^(?:\\p{L}|left|right|top|bottom|side|front|back)$");
  private static final Pattern BEFORE_A_LETTER =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}(?!\\p{L}))");
  private static final Set<String> PLAIN =
      Set.of(
          "images",
          "image",
          "imgs",
          "img",
          "jpegimages",
          "pics",
          "pictures",
          "photos",
          "frames",
          "raw",
          "default",
          "data",
          "dataset",
          "labels",
          "annotations",
          "all",
          "full",
          "merged",
          "combined",
          "trainval");

  private static final Pattern PART =
      Pattern.compile(
          "label|annot|point|landmark|pts|json|xml|csv|tps|coco|cvat|export|image|img|photo|pic|scan|frame|jpe?g|png");
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?:mask|seg|segmentation|depth|thumb|thumbnail|preview|overlay|vi[sz]|backup)s?");

  public static FolderName of(String name) {
    return new FolderName(
        BETWEEN_WORDS
            .splitAsStream(FilePaths.fold(BEFORE_A_LETTER.matcher(name).replaceAll(" ")))
            .filter(word -> !word.isEmpty())
            .map(FolderName::usualForm)
            .toList());
  }

  static FolderName of(Path folder) {
    return of(FilePaths.name(folder));
  }

  static FolderName ofFile(Path file) {
    return of(FilePaths.stem(FilePaths.name(file)));
  }

  private static String usualForm(String word) {
    Matcher split = SPLIT.matcher(word);
    return split.matches() ? split.group(1) + split.group(2) : word;
  }

  /** Whether it could be any dataset's, as "images" could. */
  boolean isPlain() {
    return PLAIN.containsAll(words);
  }

  /** Whether it says that it is for everything, as "kp_all" does. */
  boolean meansAll() {
    return isPlain()
        || words.stream()
            .anyMatch(Set.of("all", "full", "merged", "combined", "trainval")::contains);
  }

  /** Whether it names the labels' or the images' part of a dataset, as "my_points" does. */
  boolean namesAPart() {
    return isPlain() || words.stream().anyMatch(PART.asPredicate());
  }

  boolean isDerived() {
    return words.stream().anyMatch(DERIVED.asMatchPredicate());
  }

  /** Whether this is to the other as "wing_photos" or "wings (1)" is to "wings". */
  boolean isARenamingOf(FolderName other) {
    List<String> own = stems();
    List<String> rest = own.stream().filter(word -> !other.stems().contains(word)).toList();
    return own.containsAll(other.stems())
        && rest.stream().allMatch(word -> word.matches("copy|\\d"));
  }

  private List<String> stems() {
    return words.stream()
        .filter(word -> !PLAIN.contains(word))
        .map(word -> word.replaceFirst("s$", ""))
        .toList();
  }

  public boolean namesASplit() {
    return !splits().isEmpty();
  }

  /** Whether "day_2" is in "points_day_2". */
  boolean isIn(FolderName other) {
    return !isPlain() && Collections.indexOfSubList(other.words, words) >= 0;
  }

  boolean sharesASplitWith(FolderName other) {
    return !Collections.disjoint(splits(), other.splits());
  }

  /** Whether "day1" would be in the other but for its number, letter or side. */
  boolean isAnotherNumberOf(FolderName other) {
    boolean isALetter = words.size() == 1 && words.get(0).matches("\\p{L}");
    return !isALetter && !isIn(other) && withoutNumbers().isIn(other.withoutNumbers());
  }

  private FolderName withoutNumbers() {
    return new FolderName(
        words.stream().map(word -> NUMBER.matcher(word).replaceAll("#")).toList());
  }

  private List<String> splits() {
    return words.stream()
        .map(SPLIT::matcher)
        .filter(Matcher::matches)
        .map(m -> m.group(1))
        .toList();
  }
}
