package dev.footlight.dataset;

import static dev.footlight.dataset.Folder.points;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Box;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Edge;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is special about each format. */
class FormatsTest {
  private static final String SQUARE =
      "version: 1\nn_points: 4\n{\n10 10\n90 12\n88 80\n12 70\n}\n";

  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
    folder.image("a.png");
  }

  private Shape firstShape(String entry) throws DatasetException {
    var dataset = folder.open(entry);
    assertThat(dataset.problems()).isEmpty();
    return dataset.outline(0).shapes().get(0);
  }

  @Test
  void aModelGivesTrianglesAndPartsDespiteCommentsBlocksAndAnotherMachinesFolders()
      throws Exception {
    folder.write("pts/a.pts", SQUARE);
    folder.write("face.tri", "version: 1\nn_triangles: 1\n{\n { v1: 0 v2:1 v3: 2 } // one\n}");
    folder.write(
        "face.parts",
        "part \"Top\" { indices(0,1) form open_boundary }\n"
            + "part \"All\"\n"
            + "{\n"
            + " indices(1, 2,\n"
            + " 3)\n"
            + " form closed_boundary smooth\n"
            + "}");
    folder.write(
        "m.smd",
        """
        model_dir: C:\\My Models\\ // where it was made
        model_name: face  parts_file: face
        image_dir: C:\\My Data\\images\\
        points_dir: C:\\My Data\\pts\\
        limiter: limits { inner: { points_dir: wrong } }
        // tri_file: wrong
        training_set: { a.pts : a.png // first
        }\
        """);
    var shape = firstShape("m.smd");
    assertThat(points(shape)).startsWith("10,10");
    assertThat(shape.triangles()).containsExactly(new Triangle(0, 1, 2));
    assertThat(shape.edges())
        .containsExactly(new Edge(0, 1), new Edge(1, 2), new Edge(2, 3), new Edge(3, 1));
  }

  @Test
  void aListGivesCurvesWithRangesAndAMeshOfTheMeanShape() throws Exception {
    folder.write("pts/a.pts", SQUARE);
    folder.write("other/a.pts", "1\n0 0");
    folder.write(
        "c.crvs",
        "curves: {\n"
            + " curve: { name: A open: true indices: { 3:1 0 } }\n"
            + " curve: { name: B open: false indices: { 0:2 } } }");
    folder.write(
        "l.params",
        "curves_path: c.crvs initial_points_dir: other\n"
            + "points_dir: pts output_points_dir: -\n"
            + "images:\n"
            + "{ a.pts : a.png a.pts:a.png }");
    var shape = firstShape("l.params");
    assertThat(folder.open("l.params").size()).isEqualTo(2);
    assertThat(shape.edges())
        .containsExactly(
            new Edge(3, 2),
            new Edge(2, 1),
            new Edge(1, 0),
            new Edge(0, 1),
            new Edge(1, 2),
            new Edge(2, 0));
    assertThat(shape.triangles()).hasSize(2);
    assertThat(folder.open("l.params").notes()).anyMatch(note -> note.contains("Delaunay"));
  }

  @Test
  void barePtsFilesCountFromOneUnlessTheUserSaysOtherwise() throws Exception {
    var file = folder.write("a.pts", SQUARE);
    assertThat(points(firstShape("a.pts"))).startsWith("9,9");
    assertThat(folder.open("a.pts").notes())
        .singleElement()
        .asString()
        .contains("from 1", "--origin 0");
    assertThat(points(DatasetReader.create().withOrigin(0).open(file), 0)).startsWith("10,10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2\n2 3\n4 5",
        "version: 1\nn_points:2\nimage_size_x: 9\n{\n2 3\n4 5\n}",
        "n_points: 2 { 2 3 4 5 }",
        "n_points: 2\n{\n2,3\n4, 5\n}",
        "n_points: 2\n{\n2,0 3,0\n4,0 5,0\n}"
      })
  void ptsFilesComeInOtherForms(String text) throws Exception {
    folder.write("a.pts", text);
    assertThat(points(firstShape("a.pts"))).containsExactly("1,2", "3,4");
  }

  @Test
  void aFolderIsInNaturalOrderAndItsCountsMayDiffer() throws Exception {
    folder.write("img10.pts", SQUARE);
    folder.write("IMG2.pts", "1\n5 5");
    Stream.of("img10.png", "img2.png").forEach(folder::image);
    var dataset = folder.open("");
    assertThat(List.of(dataset.name(0), dataset.name(1))).containsExactly("img2.png", "img10.png");
    assertThat(dataset.problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[1, 2], [2, 3]]", "[[0, 1], [1, 2]]"})
  void cocoGivesVisibilityNamesABoxAndASkeletonFromOneOrZero(String skeleton) throws Exception {
    folder.write(
        "c.json",
        """
        {"images": [{"id": "7", "file_name": "a.png"}],
         "annotations": [{"image_id": 7, "category_id": 1.0, "bbox": [1, 2, 3, 4], "segmentation": [[1, 2]], "keypoints": [5, 6, 2.0, 7, 8, 1, 9, 9, 0]}],
         "categories": [{"id": 1, "name": "cat", "keypoints": ["nose", "ear", "tail"], "skeleton": SKELETON}]}\
        """
            .replace("SKELETON", skeleton));
    assertThat(firstShape("c.json"))
        .isEqualTo(
            Shape.builder()
                .label("cat")
                .point(5, 6)
                .hiddenPoint(7, 8)
                .unlabelledPoint()
                .names(List.of("nose", "ear", "tail"))
                .edges(List.of(new Edge(0, 1), new Edge(1, 2)))
                .box(new Box(1, 2, 3, 4))
                .build());
    assertThat(folder.open("c.json").notes()).anyMatch(note -> note.contains("segmentation"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train: images/t",
        "path: /gone/set\ntrain: [images/t]\nval: images/t",
        "path:\ntrain: list.txt",
        "train: ../images/t",
        "train: D:\\data\\images\\t"
      })
  void yoloSplitsAreFoldersListsOrListFiles(String splits) throws Exception {
    folder.image("images/t/b.png");
    folder.write("list.txt", "./images/t/b.png\n");
    folder.write("labels/t/b.txt", "0 0.5 0.5 0.5 0.5 0.1 0.2 0.3 0.4");
    folder.write(
        "d.yaml", splits + "\nkpt_shape: [2, 2]\nnames: [hand]\nkpt_names:\n  0: [wrist, thumb]");
    assertThat(firstShape("d.yaml"))
        .isEqualTo(
            Shape.builder()
                .label("hand")
                .point(20, 20)
                .point(60, 40)
                .names(List.of("wrist", "thumb"))
                .box(new Box(50, 25, 100, 50))
                .build());
    assertThat(folder.open("d.yaml").size()).isEqualTo(1);
  }

  @Test
  void dlibPartsSortAsNumbersAndKeepTheirIndexInEveryBox() throws Exception {
    folder.write(
        "d.xml",
        """
        <dataset><images><image file='a.png'>
        <box top='1' left='2' width='3' height='4'><label>cat</label><part name='10' x='3' y='3'/><part name='2' x='1' y='1'/></box>
        <box top='1' left='2' width='3' height='4'><part name='10' x='5' y='5'/></box>
        <box top='1' left='2' width='3' height='4'/></image></images></dataset>\
        """);
    assertThat(firstShape("d.xml").names()).containsExactly("2", "10");
    assertThat(folder.open("d.xml").outline(0).shapes())
        .map(Folder::points)
        .containsExactly(List.of("1,1", "3,3"), List.of("-", "5,5"), List.of());
  }

  @Test
  void cvatSkeletonsTakeEdgesAndOrderFromTheLabelsSvg() throws Exception {
    folder.write(
        "c.xml",
        """
        <annotations><meta><label><name>arm</name><svg>&lt;line data-node-from="2" data-node-to="1"&gt;&lt;/line&gt;
        &lt;circle data-node-id="1" data-label-name="hand"/&gt;&lt;circle data-node-id="2" data-label-name="elbow"/&gt;</svg></label></meta>
        <image name="a.png"><skeleton label="arm"><points label="elbow" occluded="1" points="3,4"/><points label="hand" outside="1" points="1,2"/></skeleton>
        <points label="dots" points="1,2;3,4"/><polygon points="1,2;3,4;5,6"/></image></annotations>\
        """);
    assertThat(folder.open("c.xml").outline(0).shapes())
        .containsExactly(
            Shape.builder()
                .label("arm")
                .unlabelledPoint()
                .hiddenPoint(3, 4)
                .names(List.of("hand", "elbow"))
                .edges(List.of(new Edge(1, 0)))
                .build(),
            Shape.builder().label("dots").point(1, 2).point(3, 4).build());
    assertThat(folder.open("c.xml").notes()).singleElement().asString().contains("polygon", ": 1.");
  }

  @Test
  void cvatTracksBecomeTheFramesOfTheVideo() throws Exception {
    folder.image("images/frame_000003.PNG");
    folder.write(
        "c.xml",
        "<annotations><track label='fly'><points frame='3' outside='0' points='1,2'/><points"
            + " frame='4' outside='1' points='1,2'/></track></annotations>");
    assertThat(firstShape("c.xml")).isEqualTo(Shape.builder().label("fly").point(1, 2).build());
    assertThat(folder.open("c.xml").size()).isEqualTo(1);
  }

  @Test
  void labelMeJoinsEntriesByGroupAndReadsAnEmbeddedImage() throws Exception {
    byte[] image = Files.readAllBytes(folder.root().resolve("a.png"));
    folder.write(
        "l.json",
        """
        {"shapes": [{"label": "eye", "shape_type": "point", "group_id": 1, "points": [[1, 2]]},
          {"label": "spot", "shape_type": "point", "group_id": null, "points": [[9, 9]]},
          {"label": "cat", "shape_type": "rectangle", "group_id": 1, "points": [[5, 6], [1, 2]]}],
         "imagePath": "gone.png", "imageData": "DATA"}\
        """
            .replace("DATA", Base64.getEncoder().encodeToString(image)));
    assertThat(firstShape("l.json"))
        .isEqualTo(
            Shape.builder()
                .label("cat")
                .point(1, 2)
                .names(List.of("eye"))
                .box(new Box(1, 2, 4, 4))
                .build());
    assertThat(folder.open("l.json").frame(0).shapes()).hasSize(2);
    assertThat(folder.open("l.json").frame(0).image()).isEqualTo(image);
  }

  @Test
  void deepLabCutGivesAShapeAnIndividualAndAPathInThreeColumns() throws Exception {
    Stream.of("labeled-data/v1/i.png", "labeled-data/v2/i.png").forEach(folder::image);
    folder.write(
        "d.csv",
        "scorer,,,s,s,s,s\n"
            + "individuals,,,m1,m1,m2,m2\n"
            + "bodyparts,,,nose,nose,nose,nose\n"
            + "coords,,,x,y,x,y\n"
            + "labeled-data,v1,i.png,1,2,,\n"
            + "labeled-data,v2,i.png,,,3,4");
    var dataset = folder.open("d.csv");
    assertThat(firstShape("d.csv").label()).isEqualTo("m1");
    assertThat(dataset.outline(1).shapes())
        .map(Folder::points)
        .containsExactly(List.of("-"), List.of("3,4"));
    assertThat(dataset.name(1)).isEqualTo("v2/i.png");
  }

  @Test
  void tpsRunsUpFromTheBottom_andDropsDepthOutlinesAndScale() throws Exception {
    folder.write(
        "t.tps",
        "lm3=2\n"
            + "10 30 7\n"
            + "-1 -1 -1\n"
            + "OUTLINES=1\n"
            + "POINTS=2\n"
            + "1 1\n"
            + "2 2\n"
            + "Image = a.png\n"
            + "scale=\n"
            + "SCALE=0.5\n"
            + "ID=x");
    assertThat(points(firstShape("t.tps"))).containsExactly("10,70", "-");
    assertThat(folder.open("t.tps").notes())
        .hasSize(2)
        .anyMatch(note -> note.contains("depth"))
        .anyMatch(note -> note.contains("outline"));
  }

  @Test
  void immScalesByTheImageAndConnectsItsPaths() throws Exception {
    folder.write("a.asf", "# count\n2\n0 4 0.5 0.5 0 0 1\n0 4 0.25 1 1 0 1\n# image\na.bmp");
    assertThat(firstShape("a.asf"))
        .isEqualTo(
            Shape.builder().point(100, 50).point(50, 100).edges(List.of(new Edge(0, 1))).build());
  }
}
