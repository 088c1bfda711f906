package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.DatasetException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Marks that are not read, and files that are odd, are told of. */
class NotedTest {
  private static final String HEADER = "scorer,s,s\nbodyparts,a,a\ncoords,x,y\n";

  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
    folder.image("i.png");
  }

  private String notesOf(String name, String text) throws DatasetException {
    folder.write(name, text.replace('\'', '"'));
    return String.join("\n", folder.open(name).notes());
  }

  private String problemsOf(String name, String text) throws DatasetException {
    folder.write(name, text.replace('\'', '"'));
    return String.join("\n", Folder.problems(folder.open(name)));
  }

  @Test
  void twoFramesOnOneImage() throws Exception {
    assertThat(notesOf("a.csv", HEADER + "i.png,1,2\ni.png,3,4"))
        .contains("earlier frame's image, such as \"i.png\": 1");
    assertThat(notesOf("a.csv", HEADER + "i.png,1,2")).isEmpty();
  }

  @Test
  void cocoMarksAndScores() throws Exception {
    var text =
        """
        {'images': [{'id': 1, 'file_name': 'i.png'}], 'annotations': [{'image_id': 1,
         'keypoints': [1, 1, 0.4], 'attributes': {'occluded': true, 'blurred': false},
         'face_valid': false, 'face_kpts': [2, 2, 2], 'foot_valid': false, 'foot_kpts': [0, 0, 0]}]}
        """;
    assertThat(notesOf("a.json", text))
        .contains(
            "Marks \"occluded\"", "face_kpts that are marked as not valid", "a model's scores")
        .doesNotContain("blurred", "foot_kpts");
  }

  @Test
  void anOccludedBoxOfCvat() throws Exception {
    var box = "<box label='b' occluded='1' xtl='1' ytl='1' xbr='5' ybr='5'/>";
    assertThat(
            notesOf("a.xml", "<annotations><image name='i.png'>" + box + "</image></annotations>"))
        .contains("Marks \"occluded\"");
  }

  @Test
  void labelMeFlagsAndUngroupedAnimals() throws Exception {
    var point =
        "{'label': '%s', 'shape_type': 'point', 'points': [[1, 1]], 'flags': {'visible': false}}";
    var animal = point.formatted("nose") + "," + point.formatted("tail");
    assertThat(
            notesOf("a.json", "{'imagePath': 'i.png', 'shapes': [" + animal + "," + animal + "]}"))
        .contains("Marks \"visible\", which are not read: 4", "repeat a name");
    assertThat(problemsOf("a.json", "{'imagePath': 'i.png', 'shapes': 3}")).contains("no list");
  }

  @Test
  void specimensOfOtherLengths_andCurvesThatAreMissing() throws Exception {
    var text = "LM=1\n1 1\nID=1\nLM=1\n1 1\nCURVES=2\nPOINTS=1\n2 2\nID=2";
    assertThat(notesOf("a.tps", text))
        .contains("has 2 points, and an earlier one 1", "curves differ");
    assertThat(problemsOf("a.tps", text)).contains("a.tps:6", "curves");
  }

  @Test
  void lightningPosesLastColumnIsNoProblem() throws Exception {
    var text = "scorer,s,s,set\nbodyparts,a,a,\ncoords,x,y,\ni.png,1,2,train";
    assertThat(problemsOf("a.csv", text)).isEmpty();
    assertThat(notesOf("a.csv", text)).contains("\"set\"");
  }

  @Test
  void aListedVideoMayEndInLabeled_andATabIsTheConfigsFault() throws Exception {
    folder.image("labeled-data/v_labeled/i.png");
    folder.write("labeled-data/v_labeled/CollectedData_s.csv", HEADER + "i.png,1,2");
    var config = "scorer: s\nvideo_sets: {v_labeled.avi: 1}\nbodyparts:\n\t- a";

    assertThat(problemsOf("config.yaml", config))
        .startsWith("config.yaml:4: YAML allows no tab")
        .hasLineCount(1);
    assertThat(folder.open("config.yaml").size()).isEqualTo(1);
  }

  @Test
  void yoloSplitsUnderOneKeyAreRead_andUnlistedOnesNoted() throws Exception {
    for (var split : new String[] {"day", "night", "old"}) {
      folder.image("images/" + split + "/i.png");
      folder.write(
          "labels/" + split + "/i.txt",
          "0 .5 .5 1 1 .1 .1 2" + (split.equals("day") ? " 0.9" : ""));
    }
    var yaml = "kpt_shape: [1, 3]\ntrain: images/day\nmore: {dark: images/night}";

    assertThat(notesOf("data.yaml", yaml))
        .isEqualTo("No split leads to the labels in labels/old/, so they are not read.");
    assertThat(problemsOf("data.yaml", yaml)).contains("labels/day/i.txt:1", "a number too many");
    assertThat(folder.open("data.yaml").size()).isEqualTo(2);
  }

  @Test
  void withNoYaml_theBoxTellsScoresFromCoordinates() throws Exception {
    folder.image("images/i.png");
    folder.write("labels/i.txt", "0 .2 .2 .2 .2 .15 .15 .9 .25 .25 .8");
    assertThat(Folder.points(folder.open(""), 0)).containsExactly("30,15", "50,25");

    folder.write("labels/i.txt", "0 .2 .7 .2 .2 .15 .65 .2 .7 .25 .75");
    assertThat(Folder.points(folder.open(""), 0)).hasSize(3);

    folder.write("labels/i.txt", "0 .5 .5 1 1 .15 .15 .9 .25 .25 .8");
    assertThatThrownBy(() -> folder.open("")).hasMessageContaining("do not say how many points");
  }

  @Test
  void yoloLabelsThatMirrorNoSplit() throws Exception {
    folder.image("images/train/i.png");
    folder.write("labels/i.txt", "0 .5 .5 1 1 .1 .1 2");

    assertThat(notesOf("data.yaml", "kpt_shape: [1, 3]\ntrain: images/train"))
        .contains("No split leads to the labels in labels/");
  }
}
