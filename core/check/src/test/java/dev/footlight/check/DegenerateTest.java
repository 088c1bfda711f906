package dev.footlight.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.model.Suspect.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A suspect cannot hold a number that is not finite, so any NaN here is an exception. */
class DegenerateTest {
  private final Random random = new Random(1);

  private static Frames of(int count, int points, IntFunction<Point> place) {
    var shapes = new ArrayList<Shape>();
    for (int i = 0; i < count; i++) {
      var shape = Shape.builder();
      IntStream.range(0, points).mapToObj(place).forEach(at -> shape.point(at.x(), at.y()));
      shapes.add(shape.build());
    }
    return new Frames(shapes);
  }

  private static void assertClaimsNothing(Frames frames, String note) {
    var findings = frames.rankAll();
    assertThat(findings.suspects()).isEmpty();
    assertThat(findings.notes()).singleElement().asString().contains(note);
  }

  @Test
  void tooFewShapes() {
    var frames = new Frames(new Animals(12, 1).labelled("cat").herd(19));
    frames.spoil(3, Spoil::flip);

    assertClaimsNothing(frames, "19 'cat' shapes of 12 points not checked: too few");
  }

  @ParameterizedTest
  @CsvSource({"20,3", "300,3", "25,5", "300,17", "30,68"})
  void shapesWithNothingInCommon(int count, int points) {
    assertClaimsNothing(
        of(count, points, point -> new Point(random.nextInt(640), random.nextInt(480))),
        "too little in common");
  }

  @Test
  void noShapesSinglePointsAndTooManyPoints() {
    assertClaimsNothing(new Frames(List.of()), "Nothing was checked");
    assertClaimsNothing(of(50, 1, point -> new Point(1, 2)), "Nothing was checked");
    assertClaimsNothing(of(50, 601, point -> new Point(point, 2)), "more than 600 points");
  }

  @Test
  void allPointsInOnePlace() {
    assertClaimsNothing(of(50, 9, point -> new Point(5, 5)), "in different places");
  }

  @Test
  void manyKindsThatCannotBeChecked_makeFewNotes() {
    var shapes = IntStream.range(2, 60).mapToObj(points -> new Animals(points, 1).herd(1).get(0));

    assertThat(new Frames(shapes.toList()).check().notes()).hasSize(10);
  }

  @Test
  void amongIdenticalShapes_onlyTheOneThatDiffersIsASuspect() {
    var frames = new Frames(Collections.nCopies(100, new Animals(12, 1).herd(1).get(0)));
    assertThat(frames.check()).isEqualTo(new Findings(List.of(), List.of()));

    frames.spoil(7, shape -> Spoil.move(shape, 3, 30, 0));
    assertThat(frames.suspects()).extracting(Suspect::index).containsExactly(7);
  }

  @Test
  void pointsOnALine() {
    var frames = of(100, 9, point -> new Point(50 * point + random.nextGaussian(), 7));
    frames.spoil(7, shape -> Spoil.swap(shape, 3, 4));

    assertThat(frames.suspects()).extracting(Suspect::kind).containsExactly(Kind.SWAPPED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-4, 1e15, 1e160, 3e304})
  void coordinatesOfAnySize_giveTheSameFindings(double factor) {
    var frames = new Frames(new Animals(12, 1).herd(60));
    frames.spoil(7, shape -> Spoil.move(shape, 3, 80, 0));
    var usual = frames.suspects().get(0);
    for (int i = 0; i < frames.size(); i++) {
      frames.spoil(i, shape -> Spoil.map(shape, at -> new Point(at.x() * factor, at.y() * factor)));
    }

    var suspects = frames.suspects();

    assertThat(suspects).extracting(Suspect::index).containsExactly(7);
    assertThat(suspects.get(0).points().get(0).shouldBe().orElseThrow().x() / factor)
        .isCloseTo(usual.points().get(0).shouldBe().orElseThrow().x(), within(0.01));
  }

  @Test
  void onePointAtTheEndOfTheNumbers() {
    var frames = new Frames(new Animals(12, 1).herd(60));
    var farthest = Optional.of(new Point(Double.MAX_VALUE, -Double.MAX_VALUE));
    var truth = frames.spoil(7, shape -> Spoil.put(shape, 3, farthest));

    var suspects = frames.suspects();

    assertThat(suspects).extracting(Suspect::index).containsExactly(7);
    assertThat(suspects.get(0).points().get(0).shouldBe().orElseThrow().x())
        .isCloseTo(truth.x(3), within(20.0));
  }

  @Test
  void aFrameWithThousandsOfShapes() {
    var frames = new Frames(new Animals(4, 1).herd(1));
    frames.shapes(0).addAll(Collections.nCopies(2000, frames.first(0)));

    assertThat(frames.suspects()).hasSize(2000).allMatch(s -> s.kind().equals(Kind.DUPLICATE));
  }

  @Test
  void anyMixOfOddValues_isRankedOrNoted() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      var findings = mangled(new Random(seed)).rankAll();

      assertThat(findings.suspects().size() + findings.notes().size()).isPositive();
      assertThat(findings.suspects())
          .isSortedAccordingTo((a, b) -> Double.compare(b.score(), a.score()));
    }
  }

  private static Frames mangled(Random random) {
    double[] odd = {0, 0, 1, 1 + 1e-15, Double.MIN_VALUE, 1e300, -Double.MAX_VALUE};
    int points = 2 + random.nextInt(12);
    var animals = new Animals(points, random.nextInt()).named();
    var frames = new Frames(random.nextBoolean() ? animals.herd(40) : animals.film(40));
    frames.paths = index -> "a.mp4#" + index / 2;
    for (int i = random.nextInt(40 * points * (1 + random.nextInt(3))); i > 0; i--) {
      var place =
          Optional.of(new Point(odd[random.nextInt(odd.length)], odd[random.nextInt(odd.length)]))
              .filter(point -> random.nextInt(3) > 0);
      frames.spoil(random.nextInt(40), shape -> Spoil.put(shape, random.nextInt(points), place));
    }
    IntStream.range(0, 10).forEach(i -> frames.shapes(i).add(frames.first(random.nextInt(40))));
    return frames;
  }
}
