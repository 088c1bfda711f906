package dev.footlight.dataset.internal.cootes;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Parses the {@code points : image} pairs of a model or list. */
final class ImageList {
  record Pair(int line, String points, String image) {}

  // A colon with a space beside it, or after ".pts". The colon of a drive letter has neither.
  private static final Pattern COLON = Pattern.compile("(?<=\\s):|:(?=\\s)|(?i:(?<=\\.pts)):");
  private static final Pattern END_OF_NAME = Pattern.compile("(?<=\\.\\w{3,4})\\s++");

  private ImageList() {}

  static List<Pair> read(SourceFile file, Block block) {
    List<Pair> pairs = new ArrayList<>();
    for (Text.Line line : Text.lines(block.text(), block.line(), "")) {
      String[] parts = COLON.split(line.text(), -1);
      if (parts.length < 2) {
        file.problem(
            line.number(),
            "Expected \"points : image\", but found " + Text.quote(line.text()) + ".");
      }
      String points = parts[0];
      for (int i = 1; i < parts.length; i++) {
        // With several pairs on a line, a middle part holds one image and the next points file.
        String[] both =
            i < parts.length - 1 ? END_OF_NAME.split(parts[i].strip(), 2) : new String[] {parts[i]};
        pairs.add(
            new Pair(line.number(), Block.unquote(points.strip()), Block.unquote(both[0].strip())));
        points = both[both.length - 1];
      }
    }
    return pairs;
  }
}
