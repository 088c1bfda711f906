package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.support.Run;
import dev.footlight.model.Point;
import dev.footlight.model.Suspect;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.SuspectValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final int NONE = -1;

  @TempDir Path temp;

  /** A COCO file with no images, in which one frame's ears are swapped. */
  private Path cats(int count, int spoilt) throws IOException {
    var random = new Random(1);
    var images = new ArrayList<Object>();
    var annotations = new ArrayList<Object>();
    for (int i = 0; i < count; i++) {
      var points = new ArrayList<List<Integer>>();
      points.add(List.of(100 + random.nextInt(4), 100, 2));
      points.add(List.of(60, 20, 2));
      points.add(List.of(140, 20, 2));
      points.add(List.of(100, 150 + random.nextInt(4), 2));
      points.add(List.of(100 + random.nextInt(9), 300, 2));
      Collections.swap(points, 1, i == spoilt ? 2 : 1);
      images.add(Map.of("id", i, "file_name", "cat" + i + ".jpg"));
      var keypoints = points.stream().flatMap(List::stream).toList();
      annotations.add(Map.of("id", i, "image_id", i, "category_id", 1, "keypoints", keypoints));
    }
    var names = List.of("nose", "left_ear\u001b", "right_ear\u001b", "chin", "tail");
    var categories = List.of(Map.of("id", 1, "name", "cat", "keypoints", names));
    return Files.write(
        temp.resolve("cats.json"),
        Json.write(Map.of("images", images, "annotations", annotations, "categories", categories)));
  }

  private static List<Suspect> suspects(Run run) {
    return Json.readObject(run.out().getBytes(UTF_8)).objects("suspects").stream()
        .map(SuspectValues::read)
        .toList();
  }

  @Test
  void forPeopleItPrintsThePathTheShapeAndOneSafeSentence() throws IOException {
    var run = Run.of("", "check", cats(40, 7));

    assertThat(run.exit()).isOne();
    assertThat(run.out().lines())
        .containsExactly(
            "cat7.jpg, shape 0: left_ear\uFFFD and right_ear\uFFFD look swapped", "1 suspect.");
  }

  @Test
  void jsonHasTheFix_andAllRanksEveryShape() throws IOException {
    var file = cats(40, 7);

    var likely = suspects(Run.of("", "check", "--json", file));
    var all = suspects(Run.of("", "check", "--json", "--all", file));

    assertThat(likely).extracting(Suspect::index).containsExactly(7);
    assertThat(likely.get(0).points())
        .containsExactlyInAnyOrder(
            new Suspect.Fault(1, Optional.of(new Point(60, 20))),
            new Suspect.Fault(2, Optional.of(new Point(140, 20))));
    assertThat(all).hasSize(40).startsWith(likely.get(0));
  }

  @Test
  void withNoLikelyMistakeItExitsWithZero() throws IOException {
    var file = cats(40, NONE);
    var plain = Run.of("", "check", file);
    var all = Run.of("", "check", "--all", file);

    assertThat(Stream.of(plain, all)).allMatch(run -> run.exit() == 0);
    assertThat(plain.out().lines()).containsExactly("No suspects.");
    assertThat(all.out()).hasLineCount(41).contains("shape 0 (unlikely): ");
  }

  @Test
  void whatWasNotCheckedIsANote() throws IOException {
    var file = cats(5, 2);

    assertThat(Run.of("", "check", file).out())
        .startsWith("Note: 5 'cat' shapes of 5 points not checked: too few");
    assertThat(Run.of("", "check", file, "--json").out())
        .startsWith("{\"suspects\":[],\"notes\":[\"5 'cat' shapes");
  }

  @Test
  void whatCannotBeReadFails() {
    Run.of("", "check", temp.resolve("nowhere")).assertFailed("nowhere");
  }
}
