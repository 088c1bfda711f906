package dev.footlight.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.internal.Sides;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidesTest {
  private static Shape named(String... names) {
    var shape = Shape.builder().names(List.of(names));
    List.of(names).forEach(name -> shape.unlabelledPoint());
    return shape.build();
  }

  @ParameterizedTest
  @CsvSource({
    "left_ear,right_ear",
    "EarRight,EarLeft",
    "Rant,Lant",
    "wingL,wingR",
    "paw_l_front,paw_r_front",
    "left_eye_right_corner,right_eye_left_corner"
  })
  void namesPair(String one, String other) {
    assertThat(Sides.mirrorOrder(named(one, "tail", other))).containsExactly(2, 1, 0);
  }

  @Test
  void withNoPairsThereIsNoOrder() {
    assertThat(Sides.mirrorOrder(named("left_ear", "left_ear", "right_eye", "", ""))).isEmpty();
  }

  @Test
  void theFilesOrderComesFirst_unlessItDoesNotSuitTheShape() {
    var shape = named("left", "right", "nose");

    assertThat(Sides.mirrorOrder(shape, List.of(0, 2, 1))).containsExactly(0, 2, 1);
    assertThat(List.of(List.of(1, 0), List.of(0, 1, 2), List.of(1, 2, 0), List.of(0, -1, 7)))
        .allMatch(unsuited -> Sides.mirrorOrder(shape, unsuited).equals(List.of(1, 0, 2)));
  }
}
