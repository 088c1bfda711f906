package dev.footlight.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.model.Suspect.Fault;
import dev.footlight.model.Suspect.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
  private final Frames frames = new Frames(new Animals(12, 1).named().herd(80));

  private static Suspect only(Frames frames, int index, Kind kind) {
    var suspects = frames.suspects();
    assertThat(suspects).extracting(Suspect::index).containsExactly(index);
    assertThat(suspects.get(0).kind()).as(suspects.get(0).reason()).isEqualTo(kind);
    return suspects.get(0);
  }

  private static void assertMends(Frames frames, Suspect suspect, Shape truth) {
    assertThat(Spoil.mend(frames.first(suspect.index()), suspect)).isEqualTo(truth);
  }

  private static void assertNear(Fault fault, Shape truth) {
    assertThat(fault.shouldBe().orElseThrow().distanceTo(truth.point(fault.point()).orElseThrow()))
        .isLessThan(16);
  }

  @Test
  void rightShapesOfAnyPlaceTurnAndSize_areNoSuspects() {
    assertThat(frames.check()).isEqualTo(new Findings(List.of(), List.of()));
    assertThat(frames.rankAll().suspects()).hasSize(80);
  }

  @ParameterizedTest
  @CsvSource({"4,90", "12,40", "12,3000", "68,40", "68,900", "500,200"})
  void aMovedPoint_isPutBack(int points, int pixels) {
    var frames = new Frames(new Animals(points, 2).herd(40));
    var truth = frames.spoil(7, shape -> Spoil.move(shape, 2, pixels, pixels / 2.0));

    var suspect = only(frames, 7, Kind.MOVED);

    assertThat(suspect.reason()).isEqualTo("point 2 looks out of place");
    assertThat(suspect.name()).isEqualTo("frame 7");
    assertThat(suspect.points()).extracting(Fault::point).containsExactly(2);
    assertNear(suspect.points().get(0), truth);
  }

  @ParameterizedTest
  @CsvSource({"2,3,left_1 and right_1", "4,6,left_2 and left_3", "0,9,left_0 and right_4"})
  void twoSwappedPoints_areBothPutBack(int a, int b, String names) {
    var truth = frames.spoil(7, shape -> Spoil.swap(shape, a, b));

    var suspect = only(frames, 7, Kind.SWAPPED);

    assertThat(suspect.reason()).isEqualTo(names + " look swapped");
    assertMends(frames, suspect, truth);
  }

  @ParameterizedTest
  @ValueSource(strings = {"names", "file", "mean shape"})
  void aFlip_isUndoneWhole_whereverLeftAndRightComeFrom(String source) {
    var animals = new Animals(12, 3);
    var frames =
        new Frames(
            switch (source) {
              case "names" -> animals.lopsided().named().herd(80);
              case "file" -> animals.lopsided().herd(80);
              default -> animals.herd(80);
            });
    if (source.equals("file")) {
      frames.mirrorOrder = IntStream.range(0, 12).mapToObj(point -> point ^ 1).toList();
    }
    var truth = frames.spoil(7, Spoil::flip);

    assertMends(frames, only(frames, 7, Kind.FLIPPED), truth);
  }

  @Test
  void aFlipWithOneSideUnlabelled_movesTheLabelAcross() {
    frames.spoil(7, shape -> Spoil.put(shape, 4, Optional.empty()));
    var truth = frames.spoil(7, Spoil::flip);

    var suspect = only(frames, 7, Kind.FLIPPED);

    assertThat(suspect.points()).endsWith(new Fault(4, Optional.empty()));
    assertMends(frames, suspect, truth);
  }

  @ParameterizedTest
  @CsvSource({"6,1,4,1", "12,3,5,-1", "12,2,9,1", "68,10,50,-1", "68,0,67,1"})
  void aShiftedRun_isUndoneWhole(int points, int first, int last, int by) {
    var frames = new Frames(new Animals(points, 4).herd(60));
    var truth = frames.spoil(7, shape -> Spoil.shift(shape, first, last, by));

    var suspect = only(frames, 7, Kind.SHIFTED);

    assertThat(suspect.reason()).contains("from point " + first + " to point " + last);
    assertMends(frames, suspect, truth);
  }

  @Test
  void aPointExchangedWithAnotherShape_makesBothSuspects() {
    var one = frames.first(7);
    var other = Spoil.map(one, point -> new Point(point.x() + 300, point.y()));
    frames.spoil(7, shape -> Spoil.put(shape, 5, other.point(5)));
    frames.shapes(7).add(Spoil.put(other, 5, one.point(5)));

    var suspects = frames.suspects();

    assertThat(suspects).extracting(Suspect::kind).containsExactly(Kind.MIXED, Kind.MIXED);
    for (var suspect : suspects) {
      assertThat(suspect.reason()).endsWith("belong to shape " + (1 - suspect.shape()));
      assertThat(Spoil.mend(frames.shapes(7).get(suspect.shape()), suspect))
          .isEqualTo(List.of(one, other).get(suspect.shape()));
    }
  }

  @Test
  void aPointPutOnAnotherShape_makesOnlyItsOwnASuspect() {
    var other = Spoil.map(frames.first(7), point -> new Point(point.x() + 300, point.y()));
    frames.shapes(7).add(other);
    var truth = frames.spoil(7, shape -> Spoil.put(shape, 5, other.point(5)));

    var suspect = only(frames, 7, Kind.MIXED);

    assertThat(suspect.shape()).isZero();
    assertNear(suspect.points().get(0), truth);
  }

  @Test
  void ofAShapeLabelledTwice_theLaterIsTheSuspect() {
    frames.shapes(7).add(Spoil.map(frames.first(7), point -> new Point(point.x() + 2, point.y())));

    var suspect = only(frames, 7, Kind.DUPLICATE);

    assertThat(suspect.shape()).isOne();
    assertThat(suspect.hasFix()).isFalse();
  }

  @Test
  void twoMistakesInOneShape_areOneFix() {
    var truth = frames.spoil(7, shape -> Spoil.swap(Spoil.swap(shape, 0, 1), 7, 9));

    var suspect = only(frames, 7, Kind.SWAPPED);

    assertThat(suspect.reason()).contains("left_0 and right_0", ", and ", "right_3 and right_4");
    assertMends(frames, suspect, truth);
  }

  @Test
  void aScrambledShape_isOddAndHasNoFix() {
    frames.spoil(7, shape -> Spoil.edit(shape, all -> Collections.shuffle(all, new Random(1))));

    assertThat(only(frames, 7, Kind.ODD).hasFix()).isFalse();
  }

  @Test
  void aShapeWithAllPointsInOnePlace_isOdd() {
    frames.spoil(7, shape -> Spoil.map(shape, point -> new Point(0, 0)));

    assertThat(only(frames, 7, Kind.ODD).reason()).contains("one place");
  }

  @Test
  void unlabelledPointsAreNoMistake_andHiddenOnesAreJudged() {
    var random = new Random(1);
    for (int i = 0; i < 200; i++) {
      frames.spoil(
          random.nextInt(80), shape -> Spoil.put(shape, random.nextInt(11), Optional.empty()));
    }
    var truth = frames.first(7);
    var hidden = Shape.builder().names(truth.names());
    IntStream.range(0, 11).forEach(point -> hidden.point(truth.x(point), truth.y(point)));
    frames.spoil(7, shape -> hidden.hiddenPoint(truth.x(11) + 90, truth.y(11)).build());

    assertNear(only(frames, 7, Kind.MOVED).points().get(0), truth);
  }

  @Test
  void eachKindOfObjectIsLearntApart() {
    var shapes = new ArrayList<>(new Animals(12, 5).lopsided().labelled("cat").herd(60));
    var dogs = new Animals(12, 6).lopsided().labelled("dog").herd(60);
    shapes.addAll(dogs);
    shapes.addAll(new Animals(7, 7).labelled("dog").herd(60));
    shapes.set(3, dogs.get(0).toBuilder().label("cat").build());

    assertThat(new Frames(shapes).suspects()).extracting(Suspect::index).containsExactly(3);
  }

  @Test
  void shapesThatEachHaveTheirOwnLabel_areLearntTogether() {
    for (int i = 0; i < frames.size(); i++) {
      var label = "specimen " + i;
      frames.spoil(i, shape -> shape.toBuilder().label(label).build());
    }
    frames.spoil(7, Spoil::flip);

    only(frames, 7, Kind.FLIPPED);
  }

  @Test
  void ignoredShapes_areNeitherSuspectsNorLearntFrom() {
    IntStream.range(30, 80).forEach(index -> frames.spoil(index, shape -> Spoil.swap(shape, 0, 9)));
    frames.spoil(7, shape -> Spoil.swap(shape, 0, 9));
    frames.ignored = index -> index >= 30;

    only(frames, 7, Kind.SWAPPED);
    assertThat(frames.rankAll().suspects()).hasSize(30);
  }

  @Test
  void aSkippedPoint_thatLeavesTheLastUnlabelled_isAShift() {
    var truth =
        frames.spoil(7, shape -> Spoil.put(Spoil.shift(shape, 3, 11, -1), 11, Optional.empty()));

    assertMends(frames, only(frames, 7, Kind.SHIFTED), Spoil.put(truth, 3, Optional.empty()));
  }

  @Test
  void aChainTracedBackwards_isTurnedRound() {
    var frames = new Frames(new Animals(20, 5).lopsided().herd(60));
    var truth = frames.spoil(7, shape -> Spoil.edit(shape, Collections::reverse));

    var suspect = only(frames, 7, Kind.FLIPPED);

    assertThat(suspect.reason()).contains("opposite direction");
    assertMends(frames, suspect, truth);
  }

  @Test
  void amongThreePoints_aSwapIsNotTakenForAMove() {
    var frames = new Frames(new Animals(3, 6).herd(80));
    var truth = frames.spoil(7, shape -> Spoil.swap(shape, 0, 1));

    assertMends(frames, only(frames, 7, Kind.SWAPPED), truth);
  }
}
