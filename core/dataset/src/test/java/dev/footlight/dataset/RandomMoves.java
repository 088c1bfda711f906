package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.internal.PointHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Saves random moves into a dataset, and checks all its points and all its bytes. */
final class RandomMoves {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:[.,]\\d*+)?(?:[eE]-?\\d++)?");
  private static final Pattern WHOLE_OR_POINTED =
      Pattern.compile("-?\\d++(?:\\.\\d*+)?(?:[eE]-?\\d++)?");

  private RandomMoves() {}

  /** Returns the text of the files that changed, as it was before the undo. */
  static Map<Path, String> saveAndUndo(Path root, String entry, Random random, Path data)
      throws Exception {
    var before = contents(root);
    var dataset = DatasetReader.create().open(root.resolve(entry));
    var expected = points(dataset);
    var fixes = randomFixes(dataset, expected, random);
    var saver = dataset.saver(data);

    var preview = saver.preview(fixes);
    assertThat(contents(root)).isEqualTo(before);
    var report = saver.save(fixes);

    assertThat(report).isEqualTo(preview);
    assertThat(report.refused()).isEmpty();
    assertThat(report.points()).isEqualTo(fixes.size()).isPositive();
    var reopened = DatasetReader.create().open(root.resolve(entry));
    assertThat(reopened.source()).isEqualTo(dataset.source());
    assertThat(Folder.faults(reopened)).isEqualTo(Folder.faults(dataset));
    var found = points(reopened);
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (spot, point) ->
            assertThat(found.get(spot).distanceTo(point)).as("%s", spot).isLessThan(0.01));
    var after = contents(root);
    assertThat(after.keySet()).isEqualTo(before.keySet());
    before.forEach(
        (file, old) -> assertOnlyNumbersDiffer(file, old, after.get(file), 2 * fixes.size()));

    assertThat(saver.save(fixes).files()).isEmpty();
    assertThat(contents(root)).isEqualTo(after);
    assertThat(saver.undo()).hasSameSizeAs(report.files());
    assertThat(contents(root)).isEqualTo(before);
    after.entrySet().removeAll(before.entrySet());
    return after;
  }

  private static List<Fix> randomFixes(
      FileDataset dataset, Map<List<Integer>, Point> points, Random random) {
    var spots = new ArrayList<>(points.keySet());
    Collections.shuffle(spots, random);
    var fixes = new ArrayList<Fix>();
    for (var spot : spots.subList(0, 1 + random.nextInt(Math.min(spots.size(), 40)))) {
      var frame = dataset.outline(spot.get(0));
      var to =
          new Point(
              random.nextDouble() * Math.max(4, frame.width()),
              random.nextDouble() * Math.max(4, frame.height()));
      fixes.add(
          new Fix(
              spot.get(0),
              List.of(Move.of(spot.get(1), spot.get(2), points.get(spot), to)),
              "ana"));
      points.put(spot, dataset.format().equals("dlib") ? PointHistory.rounded(to) : to);
    }
    return fixes;
  }

  private static Map<List<Integer>, Point> points(FileDataset dataset) {
    var points = new LinkedHashMap<List<Integer>, Point>();
    for (int index = 0; index < dataset.size(); index++) {
      var shapes = dataset.shapes(index);
      for (int shape = 0; shape < shapes.size(); shape++) {
        for (int point = 0; point < shapes.get(shape).size(); point++) {
          points.put(List.of(index, shape, point), shapes.get(shape).point(point).orElse(null));
        }
      }
    }
    points.values().removeIf(Objects::isNull);
    return points;
  }

  private static void assertOnlyNumbersDiffer(Path file, String before, String after, int most) {
    if (before.equals(after)) {
      return;
    }
    if (file.toString().endsWith(".h5")) {
      assertThat(after).hasSameSizeAs(before);
      assertThat(
              IntStream.range(0, after.length()).filter(i -> before.charAt(i) != after.charAt(i)))
          .hasSizeLessThanOrEqualTo(8 * most);
      return;
    }
    // Without its zero bytes UTF-16 reads the same, and the points that were read back check those.
    String old = before.replace("\0", "");
    String fresh = after.replace("\0", "");
    var number = old.matches("(?s).*\\d\\.\\d.*") ? WHOLE_OR_POINTED : NUMBER;
    assertThat(number.matcher(fresh).replaceAll("#"))
        .as("%s", file)
        .isEqualTo(number.matcher(old).replaceAll("#"));
    var olds = number.matcher(old).results().map(MatchResult::group).toList();
    var news = number.matcher(fresh).results().map(MatchResult::group).toList();
    assertThat(IntStream.range(0, olds.size()).filter(i -> !olds.get(i).equals(news.get(i))))
        .hasSizeLessThanOrEqualTo(most);
  }

  /** Every file's bytes, a character for each. */
  static Map<Path, String> contents(Path root) throws IOException {
    var contents = new HashMap<Path, String>();
    try (var files = Files.walk(root)) {
      for (var file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
