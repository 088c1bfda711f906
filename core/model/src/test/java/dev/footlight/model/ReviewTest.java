package dev.footlight.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReviewTest {
  private static final Point A = new Point(1, 1);
  private static final Point B = new Point(20.4, 20);
  private static final Point C = new Point(30, 30);

  private final Review review = new Review("set");

  private static Frame fileWith(Point place) {
    var shape = Shape.builder().point(place.x(), place.y()).unlabelledPoint().build();
    return Frame.builder().source("set").index(0).size(99, 99).shapes(List.of(shape)).build();
  }

  private static Step fix(String by, Move... moves) {
    return Step.fix("set", 0, List.of(moves)).madeBy(by, Instant.EPOCH);
  }

  private void store(Step step) {
    review.add(List.of(step.storedAs("lobby", review.last() + 1)));
  }

  private Shape shownFor(Point inFile) {
    return review.over(fileWith(inFile)).shapes().get(0);
  }

  @Test
  void theLastMoveWins_whereverAlongTheWayTheFileWasSaved() {
    store(fix("ana", Move.of(0, 0, A, B)));
    store(fix("bo", Move.of(0, 0, A, C)));

    for (var inFile : List.of(A, B, new Point(20, 20), C)) {
      assertThat(shownFor(inFile).point(0)).contains(C);
      assertThat(review.changes(fileWith(inFile)))
          .extracting(Review.Change::by, Review.Change::saved, Review.Change::conflict)
          .containsExactly(tuple("bo", inFile.equals(C), false));
    }
  }

  @Test
  void aPointThatWasChangedElsewhere_orIsGone_isAConflictAndStays() {
    store(fix("ana", Move.of(0, 0, A, B), Move.of(0, 9, A, B), Move.of(9, 0, A, B)));

    assertThat(review.over(fileWith(C)).shapes()).isEqualTo(fileWith(C).shapes());
    assertThat(review.changes(fileWith(C))).hasSize(3).allMatch(Review.Change::conflict);
  }

  @Test
  void pointsArePlacedHiddenAndUnlabelled() {
    store(fix("ana", Move.of(0, 0, A, null), Move.of(0, 1, null, C).withHidden(true)));

    assertThat(shownFor(A).point(0)).isEmpty();
    assertThat(shownFor(A).point(1)).contains(C);
    assertThat(shownFor(A).isHidden(1)).isTrue();
  }

  @Test
  void anUndoneFix_leavesNoChangeUnlessItWasSaved_andItsSuspectComesBack() {
    var suspect = new Suspect(0, "0.png", 0, 9, Suspect.Kind.ODD, "odd", List.of());
    store(fix("ana", Move.of(0, 0, A, B)));
    assertThat(review.settles(suspect)).isTrue();

    store(fix("ana", Move.of(0, 0, B, A)));

    assertThat(review.settles(suspect)).isFalse();
    assertThat(review.changes(fileWith(A))).isEmpty();
    assertThat(review.changes(fileWith(B)))
        .extracting(Review.Change::target)
        .containsExactly(Optional.of(A));
    store(Step.dismiss("set", 0, 0));
    assertThat(review.settles(suspect)).isTrue();
  }

  @Test
  void hidingAPointIsAFix_untilItIsShownAgain() {
    store(fix("ana", Move.of(0, 0, A, A).withHidden(true)));
    assertThat(review.fixed()).containsExactly(0);

    store(fix("ana", Move.of(0, 0, A, A).withHidden(false)));
    assertThat(review.fixed()).isEmpty();
  }

  @Test
  void stepsCountInTheOrderOfTheirNumbers_once() {
    var first = Step.mark("set", List.of(1, 2), true).storedAs("lobby", 1);
    var second = Step.mark("set", List.of(2), false).storedAs("lobby", 2);
    var foreign = Step.mark("other", List.of(3), true).storedAs("lobby", 1);

    assertThat(review.add(List.of(foreign, second))).isEmpty();
    assertThat(review.add(List.of(first, second, first))).containsExactly(first, second);

    assertThat(review.checked()).containsExactly(1);
  }

  @Test
  void aWaitingStepCountsLast_untilItIsStoredOrRefused() {
    var mine = fix("ana", Move.of(0, 0, A, B));
    review.setWaiting(List.of(mine, Step.mark("set", List.of(0), true)));
    store(fix("bo", Move.of(0, 0, A, C)));
    assertThat(shownFor(A).point(0)).contains(B);
    assertThat(review.isChecked(0)).isTrue();

    store(mine);
    store(fix("bo", Move.of(0, 0, B, C)));
    assertThat(shownFor(A).point(0)).contains(C);
    assertThat(review.fixes()).hasSize(3);

    review.setWaiting(List.of());
    assertThat(review.isChecked(0)).isFalse();
  }
}
