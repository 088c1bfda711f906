package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.PointHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places, unlabels, hides and shows random points. Each is saved, or refused and left as it was.
 */
final class RandomStates {
  private RandomStates() {}

  static SaveReport saveAndUndo(Path root, String entry, Random random, Path data)
      throws Exception {
    var before = RandomMoves.contents(root);
    var dataset = DatasetReader.create().open(root.resolve(entry));
    var old = IntStream.range(0, dataset.size()).mapToObj(dataset::shapes).toList();
    var fixes = randomFixes(dataset, random);

    var report = dataset.saver(data).save(fixes);

    var reopened = DatasetReader.create().open(root.resolve(entry));
    assertThat(report.points() + report.refused().size()).isEqualTo(fixes.size());
    assertThat(Folder.faults(reopened)).hasSizeLessThanOrEqualTo(Folder.faults(dataset).size());
    for (var fix : fixes) {
      var move = fix.moves().get(0);
      var was = old.get(fix.index()).get(move.shape());
      var expected = isRefused(fix, report) ? asItWas(move, was) : move;
      var found = reopened.shapes(fix.index()).get(move.shape());
      assertThat(PointHistory.isNear(found.point(move.point()), expected.to()))
          .as("%s", fix)
          .isTrue();
      assertThat(found.isHidden(move.point()))
          .as("%s", fix)
          .isEqualTo(expected.hidden().orElseThrow());
    }
    assertThat(reopened.saver(data).save(fixes).files()).isEmpty();
    if (report.points() > 0) {
      reopened.saver(data).undo();
    }
    assertThat(RandomMoves.contents(root)).isEqualTo(before);
    return report;
  }

  private static Move asItWas(Move move, Shape was) {
    return new Move(
        move.shape(),
        move.point(),
        move.from(),
        move.from(),
        Optional.of(was.isHidden(move.point())));
  }

  private static boolean isRefused(Fix fix, SaveReport report) {
    var move = fix.moves().get(0);
    return report.refused().stream()
        .anyMatch(
            one ->
                one.index() == fix.index()
                    && one.shape() == move.shape()
                    && one.point() == move.point());
  }

  private static List<Fix> randomFixes(FileDataset dataset, Random random) {
    var fixes = new ArrayList<Fix>();
    for (int index = 0; index < dataset.size(); index++) {
      var shapes = dataset.shapes(index);
      for (int shape = 0; shape < shapes.size(); shape++) {
        for (int point = 0; point < shapes.get(shape).size(); point++) {
          fixes.add(
              new Fix(index, List.of(randomMove(shapes.get(shape), shape, point, random)), "ana"));
        }
      }
    }
    Collections.shuffle(fixes, random);
    return fixes.stream().limit(1 + random.nextInt(Math.min(fixes.size() + 1, 40))).toList();
  }

  private static Move randomMove(Shape was, int shape, int point, Random random) {
    var from = was.point(point).orElse(null);
    if (from == null) {
      var to = new Point(1 + random.nextInt(4), 1 + random.nextInt(4));
      return Move.of(shape, point, null, to).withHidden(random.nextInt(3) == 0);
    }
    return random.nextBoolean()
        ? Move.of(shape, point, from, null).withHidden(false)
        : Move.of(shape, point, from, from).withHidden(!was.isHidden(point));
  }
}
