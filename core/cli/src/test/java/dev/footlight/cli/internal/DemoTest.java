package dev.footlight.cli.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.check.Checker;
import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Suspect;
import dev.footlight.model.Suspect.Kind;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path temp;

  @Test
  void aCheckFindsEachOfItsMistakes_andNothingElse() throws Exception {
    var demo = DatasetReader.create().open(Demo.in(temp));

    var suspects = Checker.on(Runnable::run).check(demo).suspects();

    assertThat(demo.size()).isEqualTo(120);
    assertThat(demo.problems()).isEmpty();
    assertThat(suspects).allMatch(Suspect::hasFix);
    assertThat(
            suspects.stream().collect(groupingBy(Suspect::kind, mapping(Suspect::index, toSet()))))
        .isEqualTo(
            Map.of(
                Kind.MOVED, Set.of(0, 2, 41, 87, 112),
                Kind.SWAPPED, Set.of(7, 33, 76),
                Kind.FLIPPED, Set.of(19, 64, 101),
                Kind.SHIFTED, Set.of(26, 53, 95)));
  }

  @Test
  void itsPointsLieOnItsPictures() throws Exception {
    var model = Demo.in(temp);
    var face = DatasetReader.create().open(model).shapes(1).get(0);
    var picture = ImageIO.read(model.resolveSibling("face-002.jpg").toFile());

    var brow = new Color(picture.getRGB((int) face.x(19), (int) face.y(19)));
    var lip = new Color(picture.getRGB((int) face.x(57), (int) face.y(57) - 4));

    assertThat(brow.getRed()).isLessThan(60);
    assertThat(lip.getRed()).isGreaterThan(2 * lip.getBlue());
  }
}
