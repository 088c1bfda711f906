package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.ClientTest;
import dev.footlight.model.Dataset;
import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Step;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which datasets count as the same one, and where their fixes then are. */
class ChangedDatasetTest extends ClientTest {
  /** A frame for each word: its first letter is the path, and all of it makes the image. */
  private record Images(String source) implements Dataset {
    private String word(int index) {
      return source.split(" ", -1)[index];
    }

    @Override
    public int size() {
      return source.split(" ", -1).length;
    }

    @Override
    public String name(int index) {
      return "image.png";
    }

    @Override
    public String path(int index) {
      return word(index).charAt(0) + "/image.png";
    }

    @Override
    public Frame frame(int index) {
      return Frame.builder()
          .source(source)
          .index(index)
          .size(4, 4)
          .image(Samples.png(4, 4, word(index).hashCode()))
          .build();
    }
  }

  private Client ana;

  @BeforeEach
  void fixFramesAAndC() {
    ana = client(startServer().inviteLink(), "ana");
    assertThat(fixed("a b c d")).isEmpty();
    Stream.of(0, 2).forEach(index -> Wait.get(ana.fix("a b c d", index)));
  }

  private List<Integer> fixed(String images) {
    return Wait.get(ana.rooms.fixes("lobby", new Images(images))).stream().map(Fix::index).toList();
  }

  private void share(String images, Integer... fixed) {
    ana.rooms.share("lobby", new Images(images));
    Wait.untilAsserted(
        () -> assertThat(ana.steps(images)).extracting(Step::index).containsExactly(fixed));
  }

  @Test
  void fixesFollowByPath_andReadingThemChangesNothing() {
    assertThat(fixed("x c d a")).containsExactly(3, 1);
    assertThat(fixed("b c")).containsExactly(1);
    assertThat(ana.steps("x c d a")).isEmpty();
  }

  @Test
  void otherImagesUnderTheSamePaths_areAnotherDataset() {
    assertThat(fixed("a2 b2 c2 d e")).isEmpty();
  }

  @Test
  void oneImageThatWasExportedAgain_losesNothing() {
    assertThat(fixed("x a b2 c d")).containsExactly(1, 3);
  }

  @Test
  void sharing_bringsEveryRoundsStepsAlong_once() {
    share("b c", 1);
    Wait.get(ana.fix("b c", 0));

    share("x a b c", 1, 3, 2);
    share("a b c d", 0, 2, 1);

    assertThat(fixed("x a b c")).containsExactly(1, 3, 2);
  }

  @Test
  void aStepThatReachesAnEarlierSourceLate_followsWhileThePresenterWatches() {
    ana.follow("lobby", Interest.live().withSteps());
    share("b c", 1);

    Wait.get(ana.fix("a b c d", 1));
    Wait.untilAsserted(() -> assertThat(ana.steps("b c")).hasSize(2));
    Wait.get(ana.fix("a b c d", 2));

    Wait.untilAsserted(
        () -> assertThat(ana.steps("b c")).extracting(Step::index).containsExactly(1, 0, 1));
  }

  @Test
  void aPointThatWasFixedAgainSince_isSavedAsItWasLastPut() {
    var earlier = ana.steps("a b c d").get(1).at();
    Wait.until(() -> System.currentTimeMillis() > earlier.toEpochMilli());
    var again = List.of(Move.of(0, 0, new Point(1, 2), new Point(9, 9)));
    Wait.get(ana.rooms.fix("lobby", "b c", 1, again));

    assertThat(Wait.get(ana.rooms.fixes("lobby", new Images("b c"))))
        .extracting(Fix::moves)
        .containsExactly(again);
  }

  @Test
  void aDamagedRecord_isPassedOver() throws IOException {
    try (var files = Files.list(temp.resolve("ana/datasets"))) {
      for (var file : files.toList()) {
        Files.writeString(file, "source=\\u12");
      }
    }

    assertThat(fixed("x a b c d")).isEmpty();
    assertThat(fixed("a b c d")).containsExactly(0, 2);
  }
}
