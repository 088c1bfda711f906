package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.footlight.model.DatasetException;
import dev.footlight.model.Edge;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of its points is read, noted, or a problem. */
class NothingDroppedTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
  }

  private static List<String> paths(FileDataset dataset) {
    return IntStream.range(0, dataset.size()).mapToObj(dataset::path).toList();
  }

  private void video(String name, String scorer, String parts, String row) {
    folder.image("labeled-data/" + name + "/i.png");
    folder.write(
        "labeled-data/" + name + "/CollectedData_" + scorer + ".csv",
        "scorer,s,s,s,s\nbodyparts,"
            + parts
            + "\ncoords,x,y,x,y\nlabeled-data/"
            + name
            + "/i.png,"
            + row);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "config.yaml", "labeled-data"})
  void aProjectHasOneOrderOfPoints_andSaysWhatTrainingLeavesOut(String entry) throws Exception {
    folder.write(
        "config.yaml",
        "scorer: Ann\n"
            + "video_sets: {'C:\\v\\a.mp4': 1, b.avi: 1, d.avi: 1}\n"
            + "bodyparts: [nose, tail]\n"
            + "skeleton: [[nose, tail]]");
    video("a", "Ann", "nose,nose,tail,tail", "1,2,3,4");
    video("a_labeled", "Ann", "nose,nose,tail,tail", "1,2,3,4");
    video("b", "Ann", "tail,tail,nose,nose", "7,8,5,6");
    video("c", "Ann", "nose,nose,paw,paw", "1,1,2,2");
    video("d", "Bo", "nose,nose,tail,tail", "1,2,3,4");

    var dataset = folder.open(entry);

    assertThat(paths(dataset))
        .containsExactly("labeled-data/a/i.png", "labeled-data/b/i.png", "labeled-data/c/i.png");
    assertThat(Folder.points(dataset, 1)).containsExactly("5,6", "7,8", "-");
    assertThat(dataset.shapes(1).get(0).edges()).containsExactly(new Edge(0, 1));
    assertThat(Folder.problems(dataset))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("c/Coll", "\"paw\" is not in config.yaml"),
            problem -> assertThat(problem).contains("c/Coll", "not in video_sets"),
            problem -> assertThat(problem).contains("d/Coll", "scorer is \"Ann\""));
  }

  @Test
  void eachCvatTaskHasItsOwnFramesAndSize() throws Exception {
    var task =
        "<task><id>%s</id><subset>%s</subset><size>2</size><start_frame>0</start_frame><original_size><width>%s</width><height>9</height></original_size></task>";
    var track =
        "<track label='p' task_id='%s'><points frame='%s' keyframe='1' points='1,1'/></track>";
    folder.write(
        "a.xml",
        "<annotations><meta><project><tasks>"
            + task.formatted(1, "Test", 10)
            + task.formatted(2, "Train", 20)
            + task.formatted(3, "Train", 30)
            + "</tasks></project></meta>"
            + track.formatted(1, 1)
            + track.formatted(3, 2)
            + "</annotations>");

    var dataset = folder.open("a.xml");

    assertThat(IntStream.range(0, dataset.size()).mapToObj(dataset::outline))
        .extracting(Frame::path, Frame::width, frame -> frame.shapes().size())
        .containsExactly(
            tuple("Test/frame_000000", 10, 0),
            tuple("Test/frame_000001", 10, 1),
            tuple("Train/frame_000000", 20, 0),
            tuple("Train/frame_000001", 20, 0),
            tuple("Train/frame_000002", 30, 1),
            tuple("Train/frame_000003", 30, 1));
  }

  @Test
  void aCvatTrackMovesTowardsItsClosingEntry_atTheTasksStep() throws Exception {
    folder.write(
        "a.xml",
        """
        <annotations><meta><task><size>3</size><start_frame>10</start_frame><frame_filter>step=5</frame_filter></task></meta>
        <track label="s">
        <skeleton frame="10" keyframe="1"><points label="a" points="0,0"/><points label="b" outside="1" points="1,1"/></skeleton>
        <skeleton frame="20" keyframe="1"><points label="a" outside="1" points="8,4"/><points label="b" outside="1" points="1,1"/></skeleton>
        </track></annotations>
        """);

    var dataset = folder.open("a.xml");

    assertThat(paths(dataset)).containsExactly("frame_000010", "frame_000015", "frame_000020");
    assertThat(Folder.points(dataset, 1)).containsExactly("4,2", "-");
    assertThat(dataset.shapes(2)).isEmpty();
  }

  @Test
  void cvatGroupsHaveOneOrderInEveryFrame() throws Exception {
    folder.write(
        "a.xml",
        """
        <annotations><image name="1"><points label="nose" group_id="1" points="1,1"/><points label="tail" group_id="1" points="2,2"/></image>
        <image name="2"><points label="tail" group_id="4" points="3,3"/><points label="dot" points="4,4"/></image></annotations>
        """);

    assertThat(folder.open("a.xml").shapes(1))
        .map(Folder::points)
        .containsExactly(List.of("-", "3,3"), List.of("4,4"));
  }

  @Test
  void anObjectThatLacksAWholeBodyPartIsAsLongAsTheOthers() throws Exception {
    folder.image("a.png");
    folder.write(
        "a.json",
        """
        {"images": [{"id": 1, "file_name": "a.png"}], "categories": [{"id": 1, "keypoints": ["nose"]}],
         "annotations": [{"id": 1, "image_id": 1, "category_id": 1, "keypoints": [1, 1, 2], "face_kpts": [2, 2, 1], "keypoints_3d": [1]},
          {"id": 1, "image_id": 1, "category_id": 1, "num_keypoints": 0, "keypoints": [3, 3, 1], "lefthand_kpts": [4, 4, 1]}]}
        """);

    var dataset = folder.open("a.json");

    assertThat(dataset.shapes(0).get(1))
        .isEqualTo(
            Shape.builder()
                .hiddenPoint(3, 3)
                .unlabelledPoint()
                .point(4, 4)
                .names(List.of("nose", "face_0", "left_hand_0"))
                .build());
    assertThat(dataset.notes()).anyMatch(note -> note.contains("keypoints_3d"));
    assertThat(Folder.problems(dataset))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("repeat another's id"),
            problem -> assertThat(problem).contains("num_keypoints is 0"));
  }

  @Test
  void yoloTakesSplitsByWhatTheyLeadTo_andKeepsFlipIdx() throws Exception {
    folder.image("images/night/a.png");
    folder.write("labels/night/a.txt", "0 .5 .5 1 1 .1 .1 .2 .2\n0 .5 .5 1 1 .1 .1 .2 .2");
    folder.write("LICENSE.txt", "Free to use.");
    folder.write(
        "d.yaml",
        "night: images/night\n"
            + "day: images/day\n"
            + "licence: LICENSE.txt\n"
            + "url: http://x/images\n"
            + "kpt_shape: [2, 2]\n"
            + "flip_idx: [1, 0]");

    var dataset = folder.open("d.yaml");

    assertThat(paths(dataset)).containsExactly("images/night/a.png");
    assertThat(dataset.mirrorOrder()).containsExactly(1, 0);
    assertThat(Folder.problems(dataset))
        .containsExactly(
            "d.yaml:2: The split images/day was not found.",
            "labels/night/a.txt:2: The row repeats an earlier one, so Ultralytics leaves it out.");
  }

  @Test
  void yoloRowsThatFitBothFormsNeedAKptShape() {
    folder.image("train/images/a.png");
    folder.write("train/labels/a.txt", "0 .5 .5 1 1 .1 .2 1 .3 .4 0");

    assertThatThrownBy(() -> folder.open(""))
        .isInstanceOf(DatasetException.class)
        .hasMessageContaining("kpt_shape");
  }

  @Test
  void aFractionIsAProblemInDlib() throws Exception {
    folder.image("a&amp;b.png");
    folder.write(
        "a.xml",
        "<dataset><image file='a&amp;b.png'><box left='1' top='1' width='1' height='1'><part"
            + " name='0' x='10.5' y='1.5'/></box></image></dataset>");

    assertThat(Folder.problems(folder.open("a.xml")))
        .containsExactly(
            "a.xml:1: \"10.5\" is not a whole number, so dlib refuses this whole file.");
  }
}
