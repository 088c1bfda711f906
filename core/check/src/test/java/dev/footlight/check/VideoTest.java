package dev.footlight.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VideoTest {
  /** The last point wanders by more than this, so no single frame shows it to be a mistake. */
  private static Shape jump(Shape shape) {
    return Spoil.move(shape, shape.size() - 1, 0, -60);
  }

  private static Frames shuffled(List<Shape> film, IntFunction<String> pathAtTime) {
    var times = new ArrayList<>(IntStream.range(0, film.size()).boxed().toList());
    Collections.shuffle(times, new Random(1));
    var frames = new Frames(times.stream().map(film::get).toList());
    frames.paths = index -> pathAtTime.apply(times.get(index));
    return frames;
  }

  @Test
  void aJumpIsFoundInImagesThatFollowEachOther_andItsNeighboursAreNotBlamed() {
    var frames = new Frames(new Animals(8, 1).film(200));
    var truth = frames.spoil(60, VideoTest::jump);

    var suspects = frames.suspects();

    assertThat(suspects).extracting(Suspect::index).containsExactly(60);
    var fault = suspects.get(0).points().get(0);
    assertThat(fault.point()).isEqualTo(7);
    assertThat(fault.shouldBe().orElseThrow().distanceTo(truth.point(7).orElseThrow()))
        .isLessThan(8);
  }

  @Test
  void aVideosFramesAreTakenByTheirNumbers_andWithoutThemTheJumpIsNotSeen() {
    var film = new Animals(8, 1).film(200);
    film.set(60, jump(film.get(60)));
    var video = shuffled(film, time -> "walk.mp4#" + time);

    assertThat(video.suspects())
        .extracting(suspect -> video.path(suspect.index()))
        .containsExactly("walk.mp4#60");
    assertThat(shuffled(film, time -> "walk/" + time + ".png").suspects()).isEmpty();
  }

  @Test
  void aCutAndAShakeAreNoMistakes() {
    var film = new Animals(8, 1).film(200);
    Collections.rotate(film, 80);
    film.set(30, Spoil.map(film.get(30), point -> new Point(point.x() + 60, point.y())));

    assertThat(new Frames(film).suspects()).isEmpty();
  }

  @Test
  void portraitsThatAllLieAlike_areNoSequence() {
    var portraits = new Animals(8, 1).film(200);
    Collections.shuffle(portraits, new Random(1));
    portraits.replaceAll(
        shape -> Spoil.map(shape, at -> new Point(at.x() - shape.x(0), at.y() - shape.y(0))));
    var together = new Frames(portraits);
    var apart = new Frames(portraits);
    apart.paths = index -> index + "/a.png";

    assertThat(together.rankAll()).isEqualTo(apart.rankAll());
  }

  @Test
  void twoPointsAreJudgedByTimeAlone() {
    var frames = new Frames(new Animals(2, 1).film(200));
    var truth = frames.spoil(60, shape -> Spoil.swap(shape, 0, 1));

    var findings = frames.check();

    assertThat(findings.notes()).singleElement().asString().contains("two points have no shape");
    assertThat(findings.suspects()).extracting(Suspect::index).containsExactly(60);
    assertThat(Spoil.mend(frames.first(60), findings.suspects().get(0))).isEqualTo(truth);
  }
}
