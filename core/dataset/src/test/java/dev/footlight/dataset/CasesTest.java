package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Box;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs that are easy to misread, against {@code cases/expected.tsv}. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Pattern CONDITION = Pattern.compile("(\\w+)([<=>])(\\d+)");

  static Stream<Object[]> rows() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1));
  }

  private static FileDataset open(String name) throws Exception {
    var entry =
        rows().map(row -> (String) row[0]).filter(one -> one.startsWith(name + "/")).findFirst();
    return DatasetReader.create().open(CASES.resolve(entry.orElseThrow()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void theCountsAreRight(
      String entry, int frames, int images, int points, String meanX, String meanY, String also)
      throws Exception {
    var dataset = DatasetReader.create().open(CASES.resolve(entry));
    var shapes =
        IntStream.range(0, dataset.size()).mapToObj(dataset::shapes).flatMap(List::stream).toList();
    var labelled =
        shapes.stream()
            .flatMap(shape -> IntStream.range(0, shape.size()).mapToObj(shape::point))
            .flatMap(Optional::stream)
            .toList();

    assertThat(dataset.size()).isEqualTo(frames);
    assertThat(IntStream.range(0, frames).filter(i -> dataset.imageFile(i).isPresent()))
        .hasSize(images);
    assertThat(labelled).hasSize(points);
    if (!meanX.equals("-")) {
      assertThat(labelled.stream().mapToDouble(Point::x).sum() / points)
          .isCloseTo(Double.parseDouble(meanX), within(0.011));
      assertThat(labelled.stream().mapToDouble(Point::y).sum() / points)
          .isCloseTo(Double.parseDouble(meanY), within(0.011));
    }
    var counts =
        Map.of(
            "problems", dataset.problems().size(),
            "notes", dataset.notes().size(),
            "shapes", shapes.size(),
            "edges", shapes.stream().mapToInt(shape -> shape.edges().size()).sum(),
            "unlabelled", shapes.stream().mapToInt(Shape::size).sum() - points,
            "hidden", shapes.stream().mapToInt(CasesTest::hidden).sum());
    for (var condition : CONDITION.matcher(also).results().toList()) {
      int sign =
          Integer.signum(counts.get(condition.group(1)) - Integer.parseInt(condition.group(3)));
      assertThat(sign).as(condition.group()).isEqualTo("<=>".indexOf(condition.group(2)) - 1);
    }
    if (!also.contains("problems")) {
      assertThat(dataset.problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dlc-image-from-other-video | labeled-data/day2/img002.png was not found
          pts-image-from-other-split | image_0002.pts: The image image_0002.* was not found
          yolo-image-from-other-split | labels/val/1.txt: The image 1.* was not found
          yolo-list-frame-vanishes | val.txt:1: The image ./images/val/1.png was not found
          yolo-missing-split-hidden | The split valid/images was not found
          yolo-triples-declared-pairs | fits kpt_shape [2, 3]
          yolo-rows-ultralytics-drops | 1.txt:1: There is no class 7 among 1
          yolo-rows-ultralytics-drops | 2.txt:1: A value is outside 0 to 1
          coco-unknown-category | category "0", which is not listed
          dlc-predictions | the video day1, which was not found
          dlc-half-point | "tail" has x and no y
          labelme-renamed-pair | the image of their own name: 1
          yolo-predicted-zeros | confidences
          yolo-no-yaml | 2 points of 3 values
          coco-v1-means-visible | v=1 is taken for visible
          coco-iscrowd | never suspects: 1
          dlib-ignore | never suspects: 1
          dlc-shift-jis | not UTF-8
          labelme-stray-json | passed over: 1
          """)
  void theCauseIsNamed(String name, String words) throws Exception {
    var dataset = open(name);
    assertThat(Stream.concat(Folder.problems(dataset).stream(), dataset.notes().stream()))
        .anyMatch(line -> line.contains(words));
  }

  @ParameterizedTest
  @CsvSource({
    "dlc-image-from-other-video, labeled-data/day2/img001.png labeled-data/day2/img002.png",
    "dlc-merged-training-csv, labeled-data/a/img001.png labeled-data/b/img001.png",
    "dlc-project-folder, labeled-data/day1/img001.png labeled-data/day2/img001.png",
    "dlc-predictions, day1#0 day1#1",
    "cvat-project-subsets, images/Train/1.png images/Test/1.png",
    "coco-subset-folders, images/val/1.png",
    "yolo-list-frame-vanishes, images/train/1.png images/val/1.png",
    "yolo-mpo, images/train/1.mpo",
    "labelme-renamed-pair, cat_01.png",
    "tps-geomorph-id, fish.jpg",
    "dlib-ampersand, 1.png b&w.png 3.png"
  })
  void eachFrameHasItsPath(String name, String paths) throws Exception {
    var dataset = open(name);
    assertThat(IntStream.range(0, dataset.size()).mapToObj(i -> dataset.frame(i).path()))
        .containsExactly(paths.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "coco-wholebody, 0, '10,20 30,40 20,70 50,10 60,10 5,30 90,30'",
    "tps-curves, 0, '10,20 30,40 50,60'",
    "cvat-keyframes-only, 1, '20,30'",
    "yolo-predicted-zeros, 0, '20,20 - 60,60'",
    "labelme-click-order, 1, '12,22 32,42'",
    "labelme-click-order, 2, '- 34,44'"
  })
  void pointsAreInTheirOrder(String name, int frame, String points) throws Exception {
    assertThat(Folder.points(open(name), frame)).containsExactly(points.split(" ", -1));
  }

  @Test
  void crowdsAndIgnoredBoxesAreMarked() throws Exception {
    assertThat(open("coco-iscrowd").isIgnored(0, 0)).isTrue();
    assertThat(open("dlib-ignore").isIgnored(0, 0)).isTrue();
    assertThat(open("dlib-ampersand").isIgnored(0, 0)).isFalse();
  }

  @Test
  void likelihoodsAreScores() throws Exception {
    var shape = open("dlc-predictions").shapes(1).get(0);
    assertThat(List.of(shape.score(0), shape.score(1))).containsExactly(0.99, 0.002);
  }

  @Test
  void aTurnedBoxGivesItsBounds_andAGroupKeepsItsBox() throws Exception {
    assertThat(open("cvat-rotated-box").shapes(0).get(0).box()).contains(new Box(45, 10, 10, 60));
    assertThat(open("cvat-group-id").shapes(0).get(0).box()).contains(new Box(10, 10, 70, 60));
  }

  @Test
  void onePhotoThatWasTurnedSpeaksForTheOthers() throws Exception {
    var upside = Files.readAllBytes(CASES.resolve("coco-exif-180/data/upside.jpg"));
    var dataset = open("coco-exif-180");
    assertThat(dataset.notes()).containsExactly("Images turned as their EXIF tag says: 2.");
    assertThat(dataset.frame(1).image()).isEqualTo(Images.forViewers(upside, true));
  }

  @Test
  void theEmbeddedImageIsShown() throws Exception {
    var header = ImageHeader.of(open("labelme-embedded-wins").frame(0).image());
    assertThat(List.of(header.width(false), header.height(false))).containsExactly(100, 80);
  }

  private static int hidden(Shape shape) {
    return (int) IntStream.range(0, shape.size()).filter(shape::isHidden).count();
  }
}
