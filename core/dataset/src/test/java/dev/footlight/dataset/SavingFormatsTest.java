package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.SaveReport;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What each format keeps in step, and what it cannot hold. */
class SavingFormatsTest extends Saving {
  private static final String COCO =
      """
      {"images": [{"id": 1, "file_name": "a.png"}], "annotations": [
        {"image_id": 1, "bbox": [0, 0, 50, 50], "area": 9, "num_keypoints": %s, "keypoints": [%s]%s}]}
      """;

  @Test
  void cocoKeepsFlagsAndItsCountInStep() throws Exception {
    folder.write(
        "a.json",
        COCO.formatted(2, "1,2,2, 0,0,0, 5,6,2, 0,0,0", ", \"face_kpts\": [[7.50, 8.50, 1.0]]"));

    var report =
        save("a.json", "0 1,2 -", "1 - 60.25,4", "2 5,6 5,6 hidden", "3 - 9,9", "4 7.5,8.5 7,8.5");

    assertThat(text("a.json"))
        .isEqualTo(
            COCO.formatted(
                3, "0,0,0, 60.25,4,2, 5,6,1, 9,9,2", ", \"face_kpts\": [[7.00, 8.50, 1.0]]"));
    assertThat(report.notes()).singleElement().asString().contains("outside their bbox");
  }

  @Test
  void whereOneMeansVisible_aNewPointGetsOne_andNoneCanBeHidden() throws Exception {
    folder.write("a.json", COCO.formatted(1, "1,2,1, 0,0,0", ""));

    var report = save("a.json", "0 1,2 1,2 hidden", "1 - 3,4");

    assertThat(text("a.json")).isEqualTo(COCO.formatted(2, "1,2,1, 3,4,1", ""));
    assertThat(reasons(report)).singleElement().asString().startsWith("0: ").contains("hidden");
  }

  @Test
  void theFirstPointsOfACocoFileMayBeHidden() throws Exception {
    folder.write("a.json", COCO.formatted(0, "0,0,0, 0,0,0", ""));

    save("a.json", "0 - 1,2 hidden", "1 - 3,4");

    assertThat(text("a.json")).isEqualTo(COCO.formatted(2, "1,2,1, 3,4,2", ""));
  }

  @Test
  void aFixThatWouldChangeHowTheOtherPointsAreReadIsRefused() throws Exception {
    folder.write("a.json", COCO.formatted(2, "1,2,2, 3,4,1", ""));

    var report = save("a.json", "0 1,2 -", "1 3,4 5,4");

    assertThat(text("a.json")).isEqualTo(COCO.formatted(2, "1,2,2, 5,4,1", ""));
    assertThat(reasons(report)).singleElement().asString().startsWith("0: ").contains("read back");
  }

  @Test
  void yoloLosesTheCacheOfItsSplit_onUndoToo() throws Exception {
    Stream.of("images/train/b.png", "images/val/b.png").forEach(folder::image);
    folder.write(
        "labels/train/b.txt", "x\n0 .5 .5 1 1 0.100000 0.200000 2.000000 0.5 0.5 2 0 0 0\n");
    var cache = folder.write("labels/train.cache", "old points");
    var other = folder.write("labels/val.cache", "still right");
    folder.write("d.yaml", "train: images/train\nval: images/val\nkpt_shape: [3, 3]");

    var report = save("d.yaml", "0 20,20 50,20 hidden", "1 100,50 -", "2 - 400,1");

    assertThat(text("labels/train/b.txt"))
        .isEqualTo("x\n0 .5 .5 1 1 0.250000 0.200000 1.000000 0.0 0.0 0 0 0 0\n");
    assertThat(reasons(report)).singleElement().asString().contains("outside its image");
    assertThat(report.notes())
        .singleElement()
        .asString()
        .startsWith("labels/train.cache is removed");
    assertThat(List.of(Files.exists(cache), Files.exists(other))).containsExactly(false, true);
    folder.write("labels/train.cache", "new points");
    saver("d.yaml").undo();
    assertThat(cache).doesNotExist();
  }

  @Test
  void aCacheThatCannotBeRemovedStopsTheFixesOfItsSplit() throws Exception {
    folder.image("images/train/b.png");
    folder.write("labels/train/b.txt", "0 .5 .5 1 1 0.1 0.2");
    assertThat(folder.write("labels/train.cache", "old points").toFile().setReadOnly()).isTrue();
    folder.write("d.yaml", "train: images/train\nkpt_shape: [1, 2]");

    var report = save("d.yaml", "0 20,20 30,30");

    assertThat(reasons(report))
        .singleElement()
        .asString()
        .contains("labels/train.cache or its folder is read-only");
    assertThat(report.files()).isEmpty();
  }

  @Test
  void aPlaceThatTheFormatsOwnToolMayTakeAsMissingGetsANote() throws Exception {
    folder.write("a.tps", "LM=1\n10 20\nIMAGE=a.png\n");
    folder.write("a.csv", "scorer,s,s\nbodyparts,a,a\ncoords,x,y\na.png,3,4\n");

    assertThat(save("a.tps", "0 10,80 10,102").notes()).anyMatch(note -> note.contains("geomorph"));
    assertThat(save("a.csv", "0 3,4 0.5,4").notes()).anyMatch(note -> note.contains("below 1"));
  }

  @Test
  void yoloWithTwoValuesUnlabelsByANegativeThatTrainingAllows() throws Exception {
    folder.image("images/b.png");
    folder.write("labels/b.txt", "0 .5 .5 1 1 0.1 0.2");
    folder.write("d.yaml", "train: images\nkpt_shape: [1, 2]");

    var report = save("d.yaml", "0 20,20 -");

    assertThat(report.notes()).singleElement().asString().contains("older releases");
    assertThat(text("labels/b.txt")).isEqualTo("0 .5 .5 1 1 -0.001 -0.001");
    assertThat(folder.open("d.yaml").problems()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"YOLO", "IMM", "TPS"})
  void aSizeThatWasAssumedIsNeverWrittenBy(Writer format) throws Exception {
    format
        .files(List.of(new Writer.Labelled("gone.png", List.of(new Point(20, 10)))))
        .forEach(folder::write);
    var before = RandomMoves.contents(folder.root());
    var from = folder.open(format.entry()).shapes(0).get(0).point(0).orElseThrow();

    var report =
        saver(format.entry())
            .save(List.of(new Fix(0, List.of(Move.of(0, 0, from, new Point(5, 5))), "")));

    assertThat(reasons(report)).singleElement().asString().contains("assumed");
    assertThat(RandomMoves.contents(folder.root())).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(names = {"PTS", "COOTES", "IMM", "LABELME"})
  void aFixWithAPointThatCannotBeUnlabelledIsRefusedWhole_andTheRestAreSaved(Writer format)
      throws Exception {
    var points = List.of(new Point(10, 10), new Point(20, 20), new Point(30, 30));
    format.files(List.of(new Writer.Labelled("a.png", points))).forEach(folder::write);

    var report =
        saver(format.entry())
            .save(List.of(fix(0, "0 10,10 -", "1 20,20 10,10"), fix(0, "2 30,30 40,40")));

    assertThat(Folder.points(folder.open(format.entry()), 0))
        .containsExactly("10,10", "20,20", "40,40");
    assertThat(reasons(report))
        .satisfiesExactly(
            reason -> assertThat(reason).contains("no way to say that a point is not labelled"),
            reason -> assertThat(reason).startsWith("1: Another point of the same fix"));
  }

  @Test
  void aNudgeAfterARefusedSwapIsRefusedToo_orTwoPointsWouldShareAPlace() throws Exception {
    folder.write("a.pts", "n_points: 4 { 11 11 21 21 31 31 41 41 }");
    var fixes =
        List.of(
            fix(0, "1 19,19 20,20"),
            fix(0, "0 10,10 20,20 hidden", "1 20,20 10,10"),
            fix(0, "1 10,10 30,30", "2 30,30 10,10"),
            fix(0, "2 10,10 11,10"),
            fix(0, "3 40,40 41,40"));

    var report = saver("a.pts").save(fixes);

    assertThat(text("a.pts")).isEqualTo("n_points: 4 { 11 11 21 21 31 31 42 41 }");
    assertThat(reasons(report)).hasSize(3).last().asString().startsWith("2: It builds on a fix");
  }

  @Test
  void ptsKeepsItsOriginDepthAndSeveralPairsOnALine() throws Exception {
    folder.write("a.pts", "n_points: 3 { 3 3 3 3 // 3 3\n5.000 6.000 7.000 }");

    save("a.pts", "1 2,2 2,8.5", "2 4,5 1,5");

    assertThat(text("a.pts")).isEqualTo("n_points: 3 { 3 3 3 9.5 // 3 3\n2.000 6.000 7.000 }");
  }

  @Test
  void tpsRunsUp_keepsItsScale_andSavesCurves() throws Exception {
    folder.write(
        "a.tps", "LM=2\n10. 20.\n-1 -1\nCURVES=1\nPOINTS=1\n5 5\nIMAGE=a.png\nSCALE=0.5\n");

    save("a.tps", "0 10,80 -", "1 - 3,4", "2 5,95 6,90");

    assertThat(text("a.tps"))
        .isEqualTo("LM=2\n-1. -1.\n3 96\nCURVES=1\nPOINTS=1\n6 10\nIMAGE=a.png\nSCALE=0.5\n");
  }

  @Test
  void dlibTakesWholeNumbers_andPartsComeAndGo() throws Exception {
    var file =
        """
        <dataset><!-- <box> --><image file='b&w.png'><box top='1' left='1' width='9' height='9'>
          %s
        </box><box top='1' left='1' width='9' height='9'><part name='1' x='0' y='0'/><part name='2' x='0' y='0'/></box></image></dataset>
        """;
    folder.write(
        "a.xml", file.formatted("<part name='0' x='1' y='2'/>\n  <part name='2' x='5' y='6'/>"));
    var moves = new String[] {"0 1,2 10.5,2.2", "1 - 3,4", "2 5,6 -"};

    save("a.xml", moves);

    assertThat(text("a.xml"))
        .isEqualTo(file.formatted("<part name='0' x='11' y='2'/>\n  <part name='1' x='3' y='4'/>"));
    assertThat(save("a.xml", moves))
        .isEqualTo(new SaveReport(Map.of(), List.of(), List.of(), List.of()));
  }

  @Test
  void labelMeGoesByName_andGainsAnEntryForANewPoint() throws Exception {
    var entry =
        "{\"label\": \"%s\", \"points\": [[%s]], \"group_id\": 7, \"shape_type\": \"point\","
            + " \"flags\": {}, \"difficult\": %s}";
    var file = "{\"imagePath\": \"a.png\", \"shapes\": [\n %s]}";
    Function<List<String>, String> of = entries -> file.formatted(String.join(",\n ", entries));
    folder.write(
        "b.json",
        of.apply(
            Stream.of("nose", "ear", "tail")
                .map(name -> entry.formatted(name, "1, 1", false))
                .toList()));
    folder.write(
        "a.json",
        of.apply(
            List.of(
                entry.formatted("nose", "1, 2", false), entry.formatted("tail", "5, 6", false))));

    save("", "1 - 3,4", "2 5,6 7,6 hidden");

    assertThat(text("a.json"))
        .isEqualTo(
            of.apply(
                List.of(
                    entry.formatted("nose", "1, 2", false),
                    entry.formatted("ear", "3.0, 4.0", false),
                    entry.formatted("tail", "7, 6", true))));
  }

  @Test
  void aFixedEntryOfACvatTrackBecomesAKeyframe() throws Exception {
    var file =
        """
        <annotations><track label="s"><skeleton frame="0" keyframe="%1$s">
          <points label="a" keyframe="%1$s" %2$s/>
          <points label="b" keyframe="%1$s" %3$s/>
          <points label="c" keyframe="0" outside="0" points="9.00,9.00"/>
        </skeleton></track></annotations>
        """;
    folder.write(
        "a.xml",
        file.formatted(
            0, "outside=\"0\" points=\"1.00,2.00\"", "outside=\"1\" points=\"0.00,0.00\""));

    save("a.xml", "0 1,2 -", "1 - 3,4.5 hidden");

    assertThat(text("a.xml"))
        .isEqualTo(
            file.formatted(
                1,
                "outside=\"1\" points=\"1.00,2.00\"",
                "outside=\"0\" points=\"3.00,4.50\" occluded=\"1\""));
  }

  @Test
  void aFrameBetweenCvatKeyframesGetsOne() throws Exception {
    folder.write(
        "a.xml",
        "<annotations><track label='p'>\n"
            + " <points frame='0' keyframe='1' points='0,0'/>\n"
            + " <points frame='4' keyframe='1' points='8,8'/></track></annotations>");

    saver("a.xml").save(List.of(fix(2, "0 4,4 4,0")));

    var dataset = folder.open("a.xml");
    assertThat(IntStream.range(0, 5).mapToObj(i -> Folder.points(dataset, i).get(0)))
        .containsExactly("0,0", "2,0", "4,0", "6,4", "8,8");
  }

  @Test
  void aCvatGroupIsSavedIntoItsOwnElements() throws Exception {
    var file =
        """
        <annotations><image name="a.png"><points label="b" group_id="1" points="%s"/><box group_id="1" xtl="0" ytl="0" xbr="9" ybr="9"/><points label="a" group_id="1" points="1,1"/></image>
        <image name="a.png"><points label="a" group_id="1" points="1,1"/><points label="b" group_id="1" points="2,2;3,3"/><points label="c" group_id="1" points="4,4"/></image></annotations>
        """;
    folder.write("a.xml", file.formatted("2,2;3,3"));

    var report = save("a.xml", "2 3,3 5,3", "3 - 1,1");

    assertThat(text("a.xml")).isEqualTo(file.formatted("2,2;5,3"));
    assertThat(reasons(report)).singleElement().asString().contains("no entry");
  }

  @Test
  void aDeepLabCutRowKeepsItsQuotes_andGainsTheCellsThatItLacks() throws Exception {
    var header = "scorer,s,s,s,s,s,s,s\nbodyparts,a,a,a,b,b,c,c\ncoords,x,y,visible,x,y,x,y\n\n";
    folder.write("a.csv", header + "\"a,1.png\", \"1,5\" ,2,2,3,4\n");

    save("a.csv", "0 1.5,2 2.5,2 hidden", "1 3,4 -", "2 - 5,6.25");

    assertThat(text("a.csv")).isEqualTo(header + "\"a,1.png\", \"2,5\" ,2,1,,,5,6.25\n");
  }
}
